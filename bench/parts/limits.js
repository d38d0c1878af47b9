// Hostile input must be answered soon, and honest input must take time in step with its size.
import { join } from 'node:path'
import { median, megabytes, seconds, weighed } from '../measure.js'
import { postNumbered } from '../posts.js'
import { writeTree } from '../sites.js'

const range = (length, each) => Array.from({ length }, (_, index) => each(index))
const SETTINGS = 'collections:\n  - { path: /, template: t, posts: p, data: { d: d.yaml } }\n'
const BASE = { 'site.yaml': SETTINGS, t: '{{ content }}', 'd.yaml': '', 'p/a.md': '' }
const MiB = 2 ** 20

const TRAPS = {
  'nested brackets': { 'p/a.md': `${'['.repeat(10_000)}a${']'.repeat(10_000)}` },
  'deep quotes': { 'p/a.md': `${'>'.repeat(100_000)} a` },
  'partials that multiply': {
    'site.yaml': `${SETTINGS}partials: { ${range(11, (n) => `q${n}: q${n}`).join(', ')} }`,
    t: '{{ partial q0 }}',
    ...Object.fromEntries(range(11, (n) => [`q${n}`, n < 10 ? `{{ partial q${n + 1} }}`.repeat(10) : 'x'])),
  },
  'nested loops': {
    t: '{{ loop d {{ loop d {{ loop d ${.} }} }} }}',
    'd.yaml': range(5000, (n) => `- ${n}\n`).join(''),
  },
  'nested loops that miss a key': {
    t: '{{ loop d {{ loop d ${nope} }} }}',
    'd.yaml': range(5000, (n) => `- a: ${n}\n`).join(''),
  },
  'an alias bomb': {
    'd.yaml': `a0: &a0 [x]\n${range(30, (n) => `a${n + 1}: &a${n + 1} [${range(10, () => `*a${n}`).join()}]\n`).join('')}`,
  },
  'dense YAML': { 'd.yaml': `[${'a,'.repeat(3 * MiB)}]` },
  'YAML that is all errors': { 'd.yaml': 'a: b: c\n'.repeat(100_000) },
  'unclosed actions': { t: '{{ data a '.repeat(MiB / 2) },
}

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
  const check = (name, files, status) => {
    const cwd = writeTree(join(scratch, name), { ...BASE, ...files })
    return weighed([cli, 'check', '--format', 'json'], { cwd, status })
  }
  const traps = Object.entries(TRAPS).map(([name, files]) => {
    const run = check(name, files, 1)
    if (!JSON.parse(run.stdout).diagnostics[0].line) throw new Error(`${name} gave no diagnostic`)
    return { name, ...run }
  })
  const worst = (key) => traps.toSorted((a, b) => b[key] - a[key])[0]
  const growths = Object.entries(GROWTH).map(([name, make]) => {
    const [usual, tenfold] = [1, 10].map((n) =>
      median(range(3, () => check(`${name}-${n}`, make(n), name === 'errors' ? 1 : 0).ms)),
    )
    return {
      name: `Ten times the size: ${name}`,
      measured: `${seconds(tenfold)} against ${seconds(usual)}`,
      ratio: tenfold / usual,
      atMost: 11,
    }
  })
  return [
    {
      name: `Slowest of ${traps.length} hostile sites, against 5 s`,
      measured: `${seconds(worst('ms').ms)} (${worst('ms').name})`,
      ratio: worst('ms').ms / 5000,
      atMost: 1,
    },
    {
      name: 'Most memory among them, against 1 GB',
      measured: `${megabytes(worst('memory').memory)} (${worst('memory').name})`,
      ratio: worst('memory').memory / 1e9,
      atMost: 1,
    },
    ...growths,
  ]
}
