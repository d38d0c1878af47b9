// Honest input must take time in step with its size.
import { join } from 'node:path'
import { against, median, megabytes, race, seconds, weighed } from '../measure.js'
import { postNumbered } from '../posts.js'
import { makeRelatedSite, makeTree, range, SMALL_SITE, writeTree } from '../sites.js'

const GROWTH = {
  'a post': (n) => ({ 'p/a.md': range(25 * n, (each) => postNumbered(each).split('---\n')[2]).join('\n') }),
  'a template': (n) => ({
    t: range(2000 * n, (each) => `<p id="a${each}"><a href="#a${each}">{{ if title \${title} }}</a></p>\n`).join(''),
  }),
  'a data file': (n) => ({
    t: '{{ loop (d | sort name) ${name} }}',
    'd.yaml': range(3000 * n, (each) => `- name: n${each}\n  size: ${each}\n`).join(''),
  }),
  'pages that share a data file': (n) => ({
    'site.yaml': `pages:\n${range(200 * n, (each) => `  - { path: /${each}, template: t, data: { d: d.yaml } }\n`).join('')}`,
    t: '{{ data d.0 }}',
    'd.yaml': range(2000 * n, (each) => `- ${each}\n`).join(''),
  }),
  errors: (n) => ({
    t: '{{ loop d ${name} }}',
    'd.yaml': `- name: a\n${range(2000 * n, (each) => `- size: ${each}\n`).join('')}`,
  }),
  'broken links': (n) => ({ 'p/a.md': range(2000 * n, (each) => `[a](gone-${each})\n\n`).join('') }),
}

export default function ({ scratch, cli }) {
  const checks = Object.entries(GROWTH).map(([name, make]) => {
    const [usual, tenfold] = [1, 10].map((n) => {
      const cwd = writeTree(join(scratch, `${name}-${n}`), { ...SMALL_SITE, ...make(n) })
      const check = () => weighed([cli, 'check', '--format', 'json'], { cwd, status: name === 'errors' ? 1 : 0 })
      return { ms: median(range(3, () => check().ms)) }
    })
    return against(`Ten times the size: ${name}`, tenfold, usual, 11)
  })

  const site = (make, pages, ...options) => {
    const cwd = make(join(scratch, `${make.name}-${pages}`), pages, ...options)
    return { cwd, pages, run: () => weighed([cli, 'build'], { cwd }) }
  }
  const tenfold = (name, make) =>
    against(`${name}: 2,000 pages, against 200`, ...race(3, [site(make, 2000), site(make, 200)]), 11)
  const builds = [tenfold('Related posts', makeRelatedSite), tenfold('A tree with menu and search', makeTree)]
  const [{ ms, memory }] = race(1, [site(makeRelatedSite, 10_000, { hasMenu: true })])
  return [
    ...builds,
    {
      name: 'Memory for 10,000 short posts with menu and related posts, against 1 GB',
      measured: `${megabytes(memory)}, in ${seconds(ms)}`,
      ratio: memory / 1e9,
      atMost: 1,
    },
    ...checks,
  ]
}
