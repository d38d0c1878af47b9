import fc from 'fast-check'
import { readerOf, referenceProcessor } from '../../src/markdown/parse/reference.ts'
import { Document } from '../../src/markdown/document.ts'
import { fuzzing } from '../support/fuzz.js'
import { expectParsersToAgree } from './differential.js'
import { document, scraps } from './generate.js'

test.each([
  ['documents', document],
  ['scraps of syntax', scraps],
])('the parsers agree on generated %s', (_name, texts) =>
  fc.assert(fc.asyncProperty(texts, expectParsersToAgree), fuzzing(0.4)),
)

test('remark reads a post in pieces as it reads it whole', () => {
  const read = readerOf(referenceProcessor())
  const posts = fc.array(fc.oneof(document, scraps), { maxLength: 4 }).map((parts) => parts.join('\n\n'))
  const agree = (text) => expect(read(new Document(text), '', 1)).toEqual(read(new Document(text), '', Infinity))
  fc.assert(fc.property(posts, agree), fuzzing(0.2))
})
