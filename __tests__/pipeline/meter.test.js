import { jest } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { REVIEW_LIMITS } from '../../src/review/work.ts'
import { Budget } from '../../src/source/budget.ts'
import { LIMITS } from '../../src/source/limits.ts'
import { OverBudget, unlessOverBudget } from '../../src/source/meter.ts'
import { Problems } from '../../src/source/problems.ts'
import { SourceFile } from '../../src/source/source-file.ts'
import { Stopwatch, withinSeconds } from '../../src/source/stopwatch.ts'
import { buildSite, HOME } from '../support/build.js'

const MiB = 2 ** 20

/** What is reported of posts that take these many seconds each. */
function reported(seconds, length) {
  const problems = new Problems()
  const budget = new Budget(problems)
  try {
    seconds.forEach((each, index) => budget.markdown(each, length, new SourceFile(`${index}.md`, '').at(0)))
  } catch (error) {
    unlessOverBudget(error)
  }
  return problems.list().map(({ place, code }) => `${place.file.path} ${code}`)
}

test('posts that are slow together end in an error at the slowest, and long posts get more time', () => {
  expect(reported([1, 3, 1, 2, 2], 1000)).toEqual(['1.md too-complex'])
  expect(reported([1, 3, 1, 2, 2], 200_000)).toEqual([])
})

test.each([
  ['lets it through', 'add()'],
  ['catches it', 'try { add() } catch {} try { add() } catch {}'],
])('a plugin that spends the budget and %s gets the one error', async (_, call) => {
  const { found } = await buildSite({
    'site.yaml': `${HOME}plugins: [./big.cjs]`,
    'home.tmpl': 'x',
    'big.cjs': `module.exports = (goo) => goo.after((output) => {
      const add = () => output.add('big.bin', new Uint8Array(${LIMITS.siteMemory}))
      ${call}
    })`,
  })
  expect(found).toEqual(['big.cjs:1:1 too-large'])
})

describe('on a machine that gives us a third of a processor', () => {
  const pause = new Int32Array(new SharedArrayBuffer(4))
  const workFor = (seconds) =>
    jest.fn(() => {
      for (let step = 0; step < seconds / 0.02; step++) {
        const stopwatch = new Stopwatch()
        while (stopwatch.seconds < 0.02);
        Atomics.wait(pause, 0, 0, 40)
      }
      return 'done'
    })

  test('work within its limit is done, and an attempt that was cut short counts for nothing', () => {
    const work = workFor(0.3)
    const stopwatch = new Stopwatch()
    expect(withinSeconds(0.45, work)).toBe('done')
    expect(work.mock.calls.length).toBeGreaterThan(1)
    expect(stopwatch.seconds).toBeLessThanOrEqual(0.46)
  })

  test('work past its limit is refused, also where the longer attempt lets it finish', () => {
    expect(() => withinSeconds(0.2, workFor(0.26))).toThrow(OverBudget)
    expect(() => withinSeconds(0.1, workFor(Infinity))).toThrow(OverBudget)
  })
})

describe('docs/limits.md', () => {
  const manual = readFileSync(new URL('../../docs/limits.md', import.meta.url), 'utf8')
  const figure = (value) => value.toLocaleString('en')
  const size = (bytes) => `${figure(bytes / MiB)} MiB`

  test.each([
    ['Memory', size(LIMITS.siteMemory)],
    ['Work ', `${figure(LIMITS.siteSteps)} steps, and ${figure(LIMITS.siteStepsPerMiB)} for each MiB of posts`],
    ['Markdown', `${LIMITS.siteMarkdownSeconds} s, and ${LIMITS.siteMarkdownSecondsPerMiB} s for each MiB`],
    ['A template, post', size(LIMITS.sourceBytes)],
    ['A post with its includes', `${size(LIMITS.sourceBytes)}; ${LIMITS.includeDepth}; about 5,000`],
    ['A rendered page', size(LIMITS.pageLength)],
    ['Pages and aliases', figure(LIMITS.pages)],
    ['Folders in one output path', `under ${LIMITS.pathFolders}`],
    ['Files and folders under', figure(LIMITS.folderEntries)],
    ['Nesting of actions', `${LIMITS.actionDepth}; ${LIMITS.partialDepth}; ${LIMITS.renderDepth}`],
    ['Malformed actions', `about ${figure(LIMITS.templateFaults)}`],
    ['Work for one page:', `${figure(LIMITS.pageSteps)} steps`],
    ['Nesting of data', figure(LIMITS.dataDepth)],
    ['Tokens in a', figure(LIMITS.dataTokens)],
    ['Values that a YAML', figure(LIMITS.aliasValues)],
    ['A page that is compared', `${size(REVIEW_LIMITS.pageLength)} of HTML, nested ${REVIEW_LIMITS.depth} deep`],
    ['Work for one page;', `${figure(REVIEW_LIMITS.pageSteps)}; ${figure(REVIEW_LIMITS.steps)} steps`],
    ['Marked pages', `${figure(REVIEW_LIMITS.markedPages)}; ${size(REVIEW_LIMITS.markedLength)}`],
    ['Bytes read', `${size(REVIEW_LIMITS.fileBytes / 2)} for each build`],
  ])('has the limit of the code in the row "%s"', (start, limit) => {
    const row = manual.split('\n').find((line) => line.startsWith(`| ${start}`))
    expect(row.split('|').at(-2).trim()).toBe(limit)
  })

  test('docs/images.md has the limits of an image', () => {
    const page = readFileSync(new URL('../../docs/images.md', import.meta.url), 'utf8')
    expect(page).toContain(`over ${figure(LIMITS.imagePixels)} pixels`)
    expect(page).toContain(`larger than ${size(LIMITS.imageBytes)}`)
  })

  test('says what a value counts for', () => expect(manual).toContain(`(${LIMITS.bytesPerValue} bytes each)`))
})
