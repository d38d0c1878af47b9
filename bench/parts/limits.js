// A hostile site must end in a diagnostic, soon and in bounded memory.
import { join } from 'node:path'
import { megabytes, seconds, weighed } from '../measure.js'
import { range, SMALL_SITE, writeTree } from '../sites.js'

const SETTINGS = SMALL_SITE['site.yaml']
const MiB = 2 ** 20

const filesOf = (count, each) => Object.fromEntries(range(count, each))
const aliases = (count, post) => `aliases: [${range(count, (n) => `/a${post}-${n}`).join(', ')}]`

/** Each passes a limit on one file or one page. */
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

/** Each is inside every such limit, and too costly as a whole. */
const SUMS = {
  'a 256 kB title with 3,000 aliases': () => ({
    'p/a.md': `---\ntitle: ${'a'.repeat(256_000)}\n${aliases(3000, 0)}\n---\n`,
  }),
  '12 posts that use a 60 kB link 1,000 times, with a feed': () => ({
    'site.yaml': 'url: https://example.org\ncollections:\n  - { path: /, template: t, posts: p, feed: true }\n',
    ...filesOf(12, (n) => [`p/${n}.md`, `${'[a]\n\n'.repeat(1000)}[a]: /${'a'.repeat(60_000)}\n`]),
  }),
  '12 CSV files of 3 MB': () => ({
    'site.yaml': `pages:\n  - { path: /, template: t, data: { ${range(12, (n) => `d${n}: ${n}.csv`).join(', ')} } }\n`,
    t: 'a',
    ...filesOf(12, (n) => [`${n}.csv`, `a\n${'1\n'.repeat(1_450_000)}`]),
  }),
  '500 pages that each loop a million times': () => ({
    t: '{{ loop d {{ loop d {{ if title x }} }} }}',
    'd.yaml': range(1000, (n) => `- ${n}\n`).join(''),
    ...filesOf(500, (n) => [`p/${n}.md`, '']),
  }),
  '150,000 aliases': () => filesOf(3, (n) => [`p/${n}.md`, `---\n${aliases(50_000, n)}\n---\n`]),
}

export default function ({ scratch, cli }) {
  const check = (name, files) => {
    const cwd = writeTree(join(scratch, name), { ...SMALL_SITE, ...files })
    const args = ['--max-old-space-size=1024', cli, 'check', '--format', 'json']
    const { stdout, ...run } = weighed(args, { cwd, status: 'any', timeout: 30_000 })
    const errors = stdout ? JSON.parse(stdout).diagnostics.filter(({ severity }) => severity === 'error') : []
    return { name, ...run, errors }
  }
  const traps = Object.entries(TRAPS).map(([name, files]) => check(name, files))
  const silent = traps.find(({ errors }) => !errors[0]?.line)
  if (silent) throw new Error(`${silent.name} gave no diagnostic`)
  const worst = (key) => traps.toSorted((a, b) => b[key] - a[key])[0]

  const sums = Object.entries(SUMS).map(([name, make]) => {
    const { ms, memory, errors } = check(name, { 'site.yaml': `edition: 2\n${SETTINGS}`, ...make() })
    const isStopped = errors.some(({ code, line }) => code.startsWith('too-') && line)
    return {
      name: `Stopping ${name}, against 10 s and 1 GB`,
      measured: isStopped ? `${seconds(ms)}, ${megabytes(memory)}` : `no diagnostic of a limit in ${seconds(ms)}`,
      ratio: isStopped ? Math.max(ms / 10_000, memory / 1e9) : Infinity,
      atMost: 1,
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
    ...sums,
  ]
}
