// esbuild makes a chunk for each set of entry points that share code, and every `import()` is an entry point. That cuts
// what all builds need into a hundred files, and Node takes longer to find and link a small file than to compile it.
// Here every entry point imports all of that code, so it stays in one piece.
import { readFileSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'

const BUILD = 'src/pipeline/build.ts'
/** These are named by `import()`, but are small, and most sites use them. */
const USUAL = [
  'src/cli/build.ts',
  'src/markdown/dialects/mdbook.ts',
  'src/markdown/extensions/actions.ts',
  'src/render/pages/inline-file.ts',
  'src/render/tree/includes.ts',
  'src/render/tree/outline.ts',
  'src/site/tree/load-tree.ts',
  'src/steps/search/search.ts',
  'github-slugger',
]

const namespace = 'common'
const specifierOf = (name) => JSON.stringify(name.startsWith('src/') ? resolve(name) : name)
const nameOf = (specifier, importer) =>
  specifier.startsWith('.') ? relative('.', resolve(dirname(importer), specifier)).replaceAll('\\', '/') : specifier

/** An esbuild plugin. `entries` are the entry points that build a site or a part of one. */
export const commonChunk = (entries) => ({
  name: namespace,
  setup(build) {
    const source = resolve('src')
    const module = (contents) => ({ contents, resolveDir: resolve('.') })

    build.onResolve({ filter: /^goo:common$/ }, ({ path }) => ({ path, namespace }))
    build.onLoad({ filter: /^goo:common$/, namespace }, () =>
      module([BUILD, ...USUAL].map((name) => `import ${specifierOf(name)}`).join('\n')),
    )

    // The import goes into a stand-in, since in a file that is itself common it would make a cycle.
    build.onResolve({ filter: /\.ts$/ }, ({ path, importer, kind }) =>
      kind === 'dynamic-import' && importer.startsWith(source)
        ? { path: nameOf(path, importer), namespace }
        : undefined,
    )
    build.onLoad({ filter: /\.ts$/, namespace }, ({ path }) =>
      module(`import 'goo:common'\nexport * from ${specifierOf(path)}`),
    )

    build.onLoad({ filter: /\.ts$/, namespace: 'file' }, ({ path }) => {
      if (!path.startsWith(source)) return undefined
      const imports = entries.some((entry) => resolve(entry) === path) ? ["import 'goo:common'"] : []
      const text = readFileSync(path, 'utf8').replace(/\bimport\('([^']+)'\)/g, (call, specifier) => {
        if (![BUILD, ...USUAL].includes(nameOf(specifier, path))) return call
        const name = `usual${imports.length}`
        imports.push(`import * as ${name} from '${specifier}'`)
        return `Promise.resolve(${name})`
      })
      return { contents: [text, ...imports].join('\n'), loader: 'ts' }
    })
  },
})
