// The largest book that docs/limits.md says will fit. One character beyond Latin-1 doubles the size of a string.
import { join } from 'node:path'
import { megabytes, race, seconds, weighed } from '../measure.js'
import { postNumbered } from '../posts.js'
import { makeTree } from '../sites.js'

const PAGES = 10_000
const BYTES = 6000

/** As many whole blocks as make `BYTES`. */
function shortened(text) {
  let page = ''
  for (const block of text.split(/(?<=\n\n)/)) if (Buffer.byteLength(page) < BYTES - 200) page += block
  return page
}

/** Each word of the prose becomes two characters, of 3,000. */
function inChinese(text) {
  const character = (word, seed) =>
    String.fromCharCode(0x4e00 + [...word].reduce((sum, letter) => (31 * sum + letter.charCodeAt(0)) % 3000, seed))
  return text.replace(/^The .*/gm, (line) =>
    line.replace(/[A-Za-z]+ |\. ?/g, (word) => (word[0] === '.' ? '。' : character(word, 1) + character(word, 2))),
  )
}

const SCRIPTS = { 'with curly quotes': (text) => text.replaceAll(' is ', '’s '), 'in Chinese': inChinese }

export default function ({ scratch, cli }) {
  return Object.entries(SCRIPTS).map(([name, written], number) => {
    const cwd = makeTree(join(scratch, String(number)), PAGES, (n) => shortened(written(postNumbered(n))))
    const [{ ms, memory }] = race(1, [{ cwd, pages: PAGES, run: () => weighed([cli, 'build'], { cwd }) }])
    return {
      name: `Memory for a \`goo:book\` of 10,000 pages of 6 kB ${name}, against 1 GB`,
      measured: `${megabytes(memory)}, in ${seconds(ms)}`,
      ratio: memory / 1e9,
      atMost: 1,
    }
  })
}
