import fc from 'fast-check'
import { fixBytes } from '../../src/review/fix-bytes.ts'
import { correctionsIn } from '../../src/review/fixes.ts'
import { decodeText } from '../../src/source/decode.ts'
import { fuzzing } from '../support/fuzz.js'

const fix = (line, column, endLine, endColumn, text) => ({ fix: { line, column, endLine, endColumn, text } })
const corrections = (text, ...fixes) =>
  correctionsIn(text, fixes).map(({ line, endLine, text }) => [line, endLine, text])

test('several fixes on a line are one correction', () => {
  expect(
    corrections(
      'one\nteh cat adn dog\nthre',
      fix(3, 1, 3, 5, 'three'),
      fix(2, 9, 2, 12, 'and'),
      fix(2, 1, 2, 4, 'the'),
      {},
    ),
  ).toEqual([
    [2, 2, 'the cat and dog'],
    [3, 3, 'three'],
  ])
})

test('a fix may add a line, or take one away', () => {
  expect(corrections('a\nb\nc\n', fix(1, 1, 1, 1, 'new\n'), fix(2, 1, 3, 1, ''))).toEqual([
    [1, 1, 'new\na'],
    [2, 2, ''],
  ])
})

test('a repeated fix is made once, and one that is disputed, overlaps or lies outside the text is not made', () => {
  expect(corrections('abcdef', fix(1, 1, 1, 3, 'X'), fix(1, 1, 1, 3, 'X'), fix(1, 2, 1, 4, 'Y'))).toEqual([
    [1, 1, 'Xcdef'],
  ])
  expect(
    corrections('abcdef', fix(1, 1, 1, 3, 'X'), fix(1, 1, 1, 3, 'Y'), fix(1, 6, 1, 9, 'Z'), fix(2, 1, 2, 1, 'Z')),
  ).toEqual([])
})

const wide = (text) => Buffer.from(text, 'utf16le')
const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)).buffer)
const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => wide(`\ufeff${text}`),
  'UTF-16BE': (text) => wide(`\ufeff${text}`).swap16(),
  'UTF-16 with no mark': wide,
  'UTF-32': (text) => utf32(`\ufeff${text}`),
  'Windows-1252': (text) => Buffer.from(text.replaceAll('😀', '\x80\x80'), 'latin1'),
  'UTF-8 with a stray byte': (text) => Buffer.concat([Buffer.from(text), Buffer.of(0xe9)]),
}

test.each(Object.entries(ENCODINGS))(
  'a file in %s keeps its other bytes, and new text is written like the old',
  (_, encode) => {
    const text = (word) => `naïve café\r\nlone\rmixed\n😀 é ${word} é \t\r\nend`
    expect(fixBytes(encode(text('teh')), [fix(4, 6, 4, 9, 'thé\nnext')]).bytes).toEqual(encode(text('thé\r\nnext')))
  },
)

test("a fix that the file's encoding cannot hold is not made", () => {
  expect(fixBytes(Buffer.from('café teh', 'latin1'), [fix(1, 6, 1, 9, '日本')])).toBeUndefined()
})

test('whatever the bytes, a fix changes only its own stretch', () => {
  const bytes = fc.uint8Array({ maxLength: 12 })
  fc.assert(
    fc.property(bytes, bytes, (before, after) => {
      const around = (word) => Buffer.concat([before, Buffer.from(`\n${word}\n`), after])
      const line = decodeText(around('mistake')).text.split('\n').indexOf('mistake') + 1
      fc.pre(line > 0)
      const fixed = fixBytes(around('mistake'), [fix(line, 1, line, 8, 'mended!')])
      expect(fixed?.bytes).toEqual(around('mended!'))
    }),
    fuzzing(),
  )
})
