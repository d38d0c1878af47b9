// Asks the product for its public names: action.yml, the bundle's help, schema and types, and sites that it builds.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { parse } from 'yaml'
import { z } from 'zod'
import { themeSchema } from '../../src/site/schema.ts'
import { CODES } from '../../src/source/codes.ts'
import { ACTIONS } from '../../src/template/actions/actions.ts'
import { FILTERS } from '../../src/template/filters/filters.ts'
import { inPack, packFiles } from '../pack/packs.js'
import { goo, makeFolder, PROJECT } from '../support/sites.js'
import { templateNames } from './template-names.js'

const PLUGIN_TYPE = /^(Plugin|Goo|PluginSite|BuiltFile|Output|PlainValue)\b/

const read = (path) => parse(readFileSync(join(PROJECT, path), 'utf8'))
const captured = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name)
const keysOf = (name, object) => Object.keys(object).map((key) => `${name}.${key}`)

/** Each section of surface.yaml, and how to find its names. */
export const SECTIONS = {
  'Action inputs': () =>
    Object.entries(read('action.yml').inputs).map(([name, input]) => `${name} = ${input.default || "''"}`),
  'Action outputs': () => Object.keys(read('action.yml').outputs),
  'Commands and flags': commandsAndFlags,
  'Keys of --format json': jsonKeys,
  Package: () => {
    const { name, bin, exports } = read('package.json')
    return [...Object.keys(bin), ...Object.keys(exports).map((path) => path.replace('.', name))]
  },
  Exports: () => inPack(join(PROJECT, 'dist/api.js'), (api) => Object.keys(api)),
  'Exported types': () => exportedTypes().filter((name) => !PLUGIN_TYPE.test(name)),
  'Exports of a pack': async () =>
    inPack(await packFiles({ 'index.html': '' }), (pack) => [
      ...Object.keys(pack),
      ...Object.keys(pack.files).map((key) => `files.${key}`),
    ]),
  'Plugin calls': () => exportedTypes().filter((name) => PLUGIN_TYPE.test(name)),
  'Keys of site.yaml': () => settingsIn(read('dist/site.schema.json')),
  'Keys of theme.yaml': () => [
    ...Object.keys(themeSchema.shape),
    ...keysOf('defaults', z.toJSONSchema(themeSchema).properties.defaults.properties),
  ],
  'Template names': templateNames,
  'Template actions': () => [...ACTIONS.keys()],
  'Template filters': () => [...FILTERS.keys()],
  'Diagnostic codes': () => CODES,
}

/** What a flag's value is called in the help may change. Whether it takes one may not. */
async function commandsAndFlags() {
  const help = async (...args) => (await goo(['help', ...args])).stdout
  const names = []
  for (const command of captured(await help(), /^ +goo (\S+)/gm)) {
    const flags = command.startsWith('-') ? [] : captured(await help(command), /^ +(--\S+(?: \S+)?)/gm)
    names.push(command, ...flags.map((flag) => `${command} ${flag.replace(/(?<= \[?)[^[\]]+/, 'VALUE')}`))
  }
  return names
}

async function jsonKeys() {
  const cwd = makeFolder({
    'site.yaml':
      'url: https://example.com\ncollections: [{ path: /, template: post.tmpl, posts: posts }]\nsitemapp: true',
    'post.tmpl': '{{ content }}',
    'posts/now.md': 'Text.',
    'posts/later.md': '---\npublish_at: 2999-01-01\n---\n',
  })
  const report = JSON.parse((await goo(['build', '--format', 'json'], { cwd })).stdout)
  return [...Object.keys(report), ...keysOf('diagnostics[]', report.diagnostics[0])]
}

/** Each exported type, and its members. A cache is only ever handed back, so what it holds is not public. */
function exportedTypes() {
  const entry = join(PROJECT, read('package.json').types)
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] })
  const checker = program.getTypeChecker()
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))).flatMap((alias) => {
    const symbol = checker.getAliasedSymbol(alias)
    if (!(symbol.flags & ts.SymbolFlags.Type)) return []
    if (alias.name === 'BuildCache') return [alias.name]
    const type = checker.getDeclaredTypeOfSymbol(symbol)
    const members = (type.types ?? [type]).flatMap((choice) => choice.getProperties())
    return [alias.name, ...members.map(({ name }) => `${alias.name}.${name}`)]
  })
}

/** Each key of a JSON Schema, and each value of those that have a choice. */
function settingsIn(schema, path = '') {
  const { properties = {}, items, additionalProperties, anyOf = [] } = schema
  const choices = schema.enum ?? ('const' in schema ? [schema.const] : [])
  return [
    ...choices.map((value) => `${path.replace(/\[\]$/, '')} = ${value}`),
    ...Object.entries(properties).flatMap(([key, inner]) => {
      const name = path ? `${path}.${key}` : key
      return [name, ...settingsIn(inner, name)]
    }),
    ...(items ? settingsIn(items, `${path}[]`) : []),
    ...(typeof additionalProperties === 'object' ? settingsIn(additionalProperties, `${path}.*`) : []),
    ...anyOf.flatMap((choice) => settingsIn(choice, path)),
  ]
}
