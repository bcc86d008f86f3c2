import { SaxesParser } from 'saxes'

const DEEPEST = 64

export type Attributes = Record<string, string | undefined>

/** Names come without their namespace prefix. `close` gets the element's own text, and may give an item. */
export interface XmlReader<Item> {
  open?(name: string, attributes: Attributes): void
  close(name: string, text: string, attributes: Attributes): Item | undefined
}

const localName = (name: string) => name.slice(name.indexOf(':') + 1)

/** The items that `reader` makes of a document, which is never in memory whole. */
export function* readXml<Item>(pieces: Iterable<Uint8Array>, reader: XmlReader<Item>): Iterable<Item> {
  const parser = new SaxesParser({ position: false, xmlns: false })
  const items: Item[] = []
  let [depth, text, isWhole] = [0, '', false]
  const addText = (more: string) => {
    text += more
  }
  parser.on('text', addText)
  parser.on('cdata', addText)
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > DEEPEST) throw new Error('The XML is nested too deeply')
    text = ''
    reader.open?.(localName(name), attributes)
  })
  parser.on('closetag', ({ name, attributes }) => {
    isWhole = --depth === 0
    const item = reader.close(localName(name), text, attributes)
    if (item !== undefined) items.push(item)
  })
  // Exports leave control characters in cells, which XML forbids. Any other fault is damage.
  parser.on('error', (error) => {
    if (!/disallowed character\.|malformed character entity/.test(error.message)) throw error
  })

  let decoder: InstanceType<typeof TextDecoder> | undefined
  for (const piece of pieces) {
    if (piece.length === 0) continue
    decoder ??= new TextDecoder(encodingOf(piece))
    parser.write(decoder.decode(piece, { stream: true }))
    yield* items.splice(0)
  }
  if (!isWhole) throw new Error('The XML is cut short')
}

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return 'utf-16le'
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8'
}

/** The attributes of each element called `wanted`. */
export const elementsIn = (pieces: Iterable<Uint8Array>, wanted: string): Attributes[] => [
  ...readXml(pieces, { close: (name, _, attributes) => (name === wanted ? attributes : undefined) }),
]
