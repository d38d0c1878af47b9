// Made-up lecture notes of about 8 kB: prose with inline marks, lists, a table and two blocks of code.
const VOCABULARY = `a an and the of on to with by from is are was has not this every some when until because
  process thread kernel signal socket packet frame cache lock queue stack heap timer driver device memory address
  sends waits blocks wakes copies maps frees checks runs drops early later shared private empty ready`.split(/\s+/)

/** The same number always gives the same post. */
export function postNumbered(number) {
  let state = Math.imul(number + 1, 0x9e3779b1)
  const below = (limit) => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) % limit
  }
  const several = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make)
  const term = () => VOCABULARY[below(VOCABULARY.length)]
  const phrase = (least, most) => several(least, most, term).join(' ')
  const marks = [
    () => `_${term()}_`,
    () => `**${phrase(1, 3)}**`,
    () => `\`${term()}()\``,
    () => `[${phrase(1, 3)}](https://example.org/${term()}/${term()})`,
  ]
  const statement = () => `The ${phrase(3, 8)} ${(marks[below(10)] ?? term)()} ${phrase(3, 9)}.`
  const prose = () => several(3, 5, statement).join(' ')
  const lines = (...parts) => parts.flat().join('\n')
  const figures = [
    () => lines(several(3, 5, () => `* ${statement()}`)),
    () =>
      lines(
        '```python',
        `def ${term()}_${below(1000)}(queue, limit=${below(64)}):`,
        several(
          3,
          3,
          () => `    if len(queue) > ${below(100)}:  # ${phrase(2, 4)}\n        return queue.pop("${phrase(1, 3)}")`,
        ),
        '    return None',
        '```',
      ),
    () => lines(several(3, 5, (_, index) => `${index + 1}. ${statement()}`)),
    () =>
      lines(
        '| step | state | cost |',
        '| :-- | --- | --: |',
        several(3, 5, () => `| ${term()} | ${term()} | ${below(5000)} |`),
      ),
    () =>
      lines(
        '```js',
        `const ${term()}Count = await poll('${term()}', { retries: ${below(9)} })`,
        `for (const each of ${term()}List) console.log(each, ${below(500)})`,
        '```',
      ),
    () => `> ${prose()}`,
  ]
  const body = figures.flatMap((figure) => [`## On ${phrase(2, 3)}`, prose(), prose(), figure(), prose()]).join('\n\n')
  const date = new Date(Date.UTC(2000, 0, 1 + below(9000))).toISOString().slice(0, 10)
  return `---\ntitle: Lecture ${number}, ${phrase(2, 4)}\ndate: ${date}\ntags: [${term()}, ${term()}]\n---\n\n${body}\n`
}
