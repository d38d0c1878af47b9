import { spawnSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { isAbsolute, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { resolve as resolveImport } from 'import-meta-resolve'
import { realPath } from '../source/boundary.ts'
import { orUndefined } from '../source/or-undefined.ts'
import type { Plain } from '../source/plain.ts'
import { quote } from '../source/problems.ts'
import type { Named, SiteFiles } from '../source/site-files.ts'
import { explained, foreignHint } from './foreign-plugins.ts'
import { localImports } from './local-imports.ts'
import { settled } from './settled.ts'
import { SitePlugin } from './site-plugin.ts'
import type { Plugin } from './types.ts'

/** The version of each file when it was first imported. Node keeps a module for good, so a changed one needs a new URL. */
const firstVersions = new Map<string, string>()

export async function importPlugin(
  use: Named,
  options: Plain,
  files: SiteFiles,
): Promise<{ setUp: Plugin<Plain>; plugin: SitePlugin } | undefined> {
  const path = findPlugin(use, files)
  if (path === undefined) return undefined
  const { mtimeMs, size } = statSync(path)
  const version = `${mtimeMs}-${size}`
  const plugin = new SitePlugin(use.text, path, JSON.stringify([path, version, options]), files)
  const modules = /[/\\]node_modules[/\\]/.test(path) ? [path] : localImports(path, files)
  const url = pathToFileURL(path)
  if (!firstVersions.has(path)) firstVersions.set(path, version)
  if (firstVersions.get(path) !== version) {
    url.search = version
    delete createRequire(path).cache[path]
  }
  try {
    const exported = defaultOf(await settled(import(url.href)))
    // CommonJS compiled from an ES module has its default one level further down.
    const setUp = typeof exported === 'function' ? exported : defaultOf(exported)
    const hint = typeof setUp !== 'function' && foreignHint(use.text)
    if (hint) return files.problems.error('plugin-failed', use.place, `${quote(use.text)} is not a Goo plugin`, hint)
    if (typeof setUp !== 'function')
      throw new Error('Its default export must be a function, as in `export default function (goo, options) {}`')
    return { setUp: explained(setUp as Plugin<Plain>, use, files.problems), plugin }
  } catch (error) {
    return plugin.report(error, 'loading', plugin.isIn(error) ? undefined : whereLoadingFailed(error, modules, files))
  }
}

const defaultOf = (module: unknown) => (Object(module) as { default?: unknown }).default

/** A file of the site, else what `import` or `require` would find from the site's folder. */
function findPlugin({ text, place }: Named, files: SiteFiles): string | undefined {
  const file = files.look(text, 'file', [files.root])
  if (typeof file === 'string') return realPath(file)
  if (file.code !== 'missing-file' && file.code !== 'not-a-file') return files.report(file, place)
  const from = join(files.root, 'site.yaml')
  for (const resolve of [
    () => fileURLToPath(resolveImport(text, pathToFileURL(from).href)),
    () => createRequire(from).resolve(text),
  ]) {
    const path = orUndefined(resolve)
    const miss = path && isAbsolute(path) ? files.locator.inspect(path, quote(text), 'file') : file
    if (!miss) return files.use(realPath(path!))
    if (miss.code === 'outside-root') return files.report(miss, place)
  }
  const isPath = /^[./\\]|\.[cm]?js$/.test(text)
  const hint = isPath
    ? file.hint
    : `Install it beside the site with \`npm install ${text}\`; in a workflow, run \`npm ci\` before this step. ${foreignHint(text) ?? ''}`.trim()
  return files.problems.error('plugin-missing', place, `The plugin ${quote(text)} was not found`, hint)
}

/** Node gives no place for an ES module's syntax error or missing import. This makes a stack that has one. */
function whereLoadingFailed(error: unknown, modules: string[], files: SiteFiles): { stack: string } | undefined {
  const { name, message = '' } = Object(error) as Partial<Error>
  const missing = /^Cannot find (?:package|module) '(?:.*[/\\])?(.+?)'/.exec(message)?.[1]
  for (const path of modules) {
    const check =
      name === 'SyntaxError' && !path.endsWith('.json')
        ? spawnSync(process.execPath, ['--check', path], { encoding: 'utf8' })
        : undefined
    if (check?.status) return { stack: check.stderr }
    const file = files.peek(path)
    const at = missing && file ? Math.max(...["'", '"'].map((mark) => file.text.indexOf(missing + mark))) : -1
    if (file && at >= 0) return { stack: `${path}:${file.position(at).line}` }
  }
  return undefined
}
