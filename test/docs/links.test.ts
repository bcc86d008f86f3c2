import { existsSync, readdirSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, test } from 'vitest'
import { anchorsIn, linksIn, MANUAL, read, sectionOf } from './markdown.ts'

function brokenLinks(page: string, text = read(page)): string[] {
  return linksIn(text).filter((link) => {
    const [path, anchor] = decodeURI(link).split('#')
    const target = path ? posix.join(posix.dirname(page), path) : page
    return !existsSync(target) || (anchor !== undefined && !anchorsIn(read(target)).includes(anchor))
  })
}

test.each(['README.md', 'README.pt-BR.md', ...MANUAL])('every link and anchor of %s resolves', (page) => {
  expect(brokenLinks(page)).toEqual([])
})

test('a missing page, anchor or picture is found', () => {
  const text =
    '[a](gone.md) [b](#gone) [c](../README.md#gone) <img src="gone.png"> [d](../README.md#manual) `[e](code)`'
  expect(brokenLinks('docs/deploy.md', text)).toEqual(['gone.md', '#gone', '../README.md#gone', 'gone.png'])
})

test("the README's table lists every page once", () => {
  expect(linksIn(sectionOf(read('README.md'), 'Manual')).sort()).toEqual(MANUAL.toSorted())
})

test('the guide shows every picture that is kept for it', () => {
  const shown = linksIn(read('docs/guia.md')).filter((link) => link.startsWith('guia/'))
  expect(shown.sort()).toEqual(readdirSync('docs/guia').map((name) => `guia/${name}`))
})
