import type { Buffer } from 'node:buffer'

export type Element = { attributes: string; content: string }

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }
const ESCAPE = /<!\[CDATA\[(.*?)(?:\]\]>|$)|&(amp|lt|gt|quot|apos);|&#(x?[\da-f]+);|_x([\da-f]{4})_/gis

/** A finder of the elements called `name`, which do not nest, under any namespace prefix. */
export function elementsNamed(name: string): (xml: string) => Iterable<Element> {
  const opening = new RegExp(`<((?:\\w+:)?${name})(?=[\\s/>])([^<>]*)>`, 'g')
  return function* (xml) {
    for (let from = 0; ; ) {
      opening.lastIndex = from
      const [, tag, attributes = ''] = opening.exec(xml) ?? []
      if (!tag) return
      const start = opening.lastIndex
      from = attributes.endsWith('/') ? start : xml.indexOf(`</${tag}>`, start)
      if (from < 0) throw new Error(`<${tag}> is not closed`)
      yield { attributes, content: xml.slice(start, from) }
    }
  }
}

/** The same for a large part, decoded about a megabyte at a time so that it is never in memory twice. */
export function* streamElements(bytes: Buffer, name: string): Iterable<Element> {
  const find = elementsNamed(name)
  for (let start = 0; start < bytes.length; ) {
    const closing = bytes.indexOf(`</${name}>`, start + 2 ** 20)
    const end = closing < 0 ? bytes.length : closing + name.length + 3
    yield* find(bytes.toString('utf8', start, end))
    start = end
  }
}

export function attributeNamed(name: string): (element: Element) => string | undefined {
  const pattern = new RegExp(`\\s(?:\\w+:)?${name}=(["'])(.*?)\\1`)
  return ({ attributes }) => pattern.exec(attributes)?.[2]
}

/** Resolves XML's escapes and Office's own `_x000D_`. */
export function unescapeXml(text: string): string {
  return text.replace(ESCAPE, (_, literal?: string, entity?: string, code?: string, hex?: string) => {
    if (entity) return ENTITIES[entity.toLowerCase()] ?? ''
    return literal ?? String.fromCodePoint(Number(code ? `0${code}` : `0x${hex}`))
  })
}
