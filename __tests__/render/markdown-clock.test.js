import { jest } from '@jest/globals'
import { MarkdownClock } from '../../src/render/posts/markdown-clock.ts'
import { Problems } from '../../src/source/problems.ts'
import { SourceFile } from '../../src/source/source-file.ts'

afterEach(() => jest.restoreAllMocks())

/** What the clock reports of posts that take these many seconds each, with this share of a processor. */
function reported(seconds, { length = 1000, share = 1 } = {}) {
  let passed = 0
  jest.spyOn(performance, 'now').mockImplementation(() => passed * 1e3)
  jest.spyOn(process, 'cpuUsage').mockImplementation(() => ({ user: passed * share * 1e6, system: 0 }))
  const problems = new Problems()
  const clock = new MarkdownClock(problems)
  seconds.every((each, index) => {
    passed += each
    return clock.isWithin({ file: new SourceFile(`${index}.md`, '') }, length)
  })
  return problems.list().map(({ place, code }) => `${place.file.path} ${code}`)
}

test('posts that are slow together end in an error at the slowest', () => {
  expect(reported([1, 3, 1, 2, 2])).toEqual(['1.md too-complex'])
})

test('long posts get more time, and a busy machine is not held against any', () => {
  expect(reported([1, 3, 1, 2, 2], { length: 200_000 })).toEqual([])
  expect(reported([1, 3, 1, 2, 2], { share: 0.5 })).toEqual([])
})
