// Many builds read no date, glob or stylesheet, but code that cannot wait for `import()` needs these packages at hand.
// Each becomes a file of its own, which is loaded when one of its exports is first used.
import { resolve } from 'node:path'
import { build } from 'esbuild'

const PACKAGES = ['luxon', 'picomatch', '@csstools/css-tokenizer', 'toml-eslint-parser', 'ignore']
// The names that src/ imports. Node's own lists differ by release, and the bundle must not.
export const BUILT_IN = {
  'node:crypto': ['createHash', 'randomFillSync', 'randomUUID'],
  'node:worker_threads': ['Worker', 'parentPort', 'workerData'],
}

const namespace = 'lazy-package'
const nameOf = (name) => name.split('/').at(-1)

/** For dist/package.json, so that a file at any depth finds them. */
export const LAZY_IMPORTS = { '#lazy/*': './lazy/*.cjs' }

/** Writes dist/lazy, and gives the files that went into it. */
export async function writeLazyPackages(options) {
  const entryPoints = Object.fromEntries(PACKAGES.map((name) => [nameOf(name), name]))
  const output = { outdir: 'dist/lazy', format: 'cjs', outExtension: { '.js': '.cjs' } }
  return Object.keys((await build({ ...options, ...output, entryPoints })).metafile.inputs)
}

/** An esbuild plugin that gives our own imports of them a stand-in. */
export const lazyPackages = {
  name: namespace,
  setup(build) {
    build.onResolve(
      { filter: new RegExp(`^(${[...PACKAGES, ...Object.keys(BUILT_IN)].join('|')})$`) },
      ({ path, importer }) => (importer.startsWith(resolve('src')) ? { path, namespace } : undefined),
    )
    build.onResolve({ filter: /^#lazy\// }, () => ({ external: true }))
    build.onLoad({ filter: /^/, namespace }, async ({ path }) => ({
      contents: `
        let loaded
        const load = () => (loaded ??= require('${path in BUILT_IN ? path : `#lazy/${nameOf(path)}`}'))
        module.exports = (...args) => load()(...args)
        for (const name of ${JSON.stringify(BUILT_IN[path] ?? (await exportsOf(path)))})
          Object.defineProperty(module.exports, name, { enumerable: true, get: () => load()[name] })`,
    }))
  },
}

async function exportsOf(name) {
  const module = await import(name)
  return Object.keys(module.default ?? module).sort()
}
