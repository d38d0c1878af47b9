// Importing one of Node's modules as an ES module reads every export that it has, and so loads all that Node had put off:
// streams and promises for `node:fs`, and more for `node:util`. Our own imports get a stand-in that reads only what src/ names.
import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

const namespace = 'built-in'

/** The names that src/ imports from each of Node's modules. Node's own lists differ by release, and the bundle must not. */
function importedNames() {
  const names = new Map()
  for (const file of readdirSync('src', { recursive: true }).filter((path) => path.endsWith('.ts'))) {
    const text = readFileSync(join('src', file), 'utf8')
    for (const [, list, module] of text.matchAll(/^import \{([^}]*)\} from '(node:[^']+)'/gm)) {
      const values = list.split(',').map((each) => each.trim().split(' ')[0])
      const all = [...(names.get(module) ?? []), ...values.filter((name) => name !== '' && name !== 'type')]
      names.set(module, [...new Set(all)].sort())
    }
  }
  return names
}

/** An esbuild plugin. A name that the search above missed fails the bundling. */
export const builtIns = {
  name: namespace,
  setup(build) {
    const names = importedNames()
    build.onResolve({ filter: /^node:/ }, ({ path, importer, kind }) =>
      kind === 'import-statement' && importer.startsWith(resolve('src')) ? { path, namespace } : undefined,
    )
    build.onLoad({ filter: /^/, namespace }, ({ path }) => ({
      contents: `export const { ${names.get(path).join(', ')} } = process.getBuiltinModule('${path}')`,
    }))
  },
}
