// Programs that the bundle holds as text, to run elsewhere: in a pack, or in a browser.
import { readFileSync } from 'node:fs'
import { build } from 'esbuild'
import { thirdPartyLicences } from './licences.js'

const PACK_EXPORTS = `
export declare const files: Pack['files']
export declare const handler: Pack['handler']
export declare const fetch: Pack['fetch']
export declare const open: Open
`

/** Values for esbuild's `define`. */
export async function embeddedPrograms() {
  const runtime = await bundle('src/pack/runtime/main.ts', { format: 'esm', platform: 'node', target: 'node20' })
  const client = await bundle('src/serve/browser/client.ts', { format: 'iife', target: 'es2020' })
  return {
    GOO_RELOAD_CLIENT: JSON.stringify(client),
    GOO_VERSION_SWITCHER: JSON.stringify(
      await bundle('src/publish/versions/browser/switcher.ts', { format: 'iife', target: 'es2022' }),
    ),
    GOO_PACK_RUNTIME: JSON.stringify(runtime),
    GOO_PACK_TYPES: JSON.stringify(readFileSync('src/pack/runtime/types.ts', 'utf8') + PACK_EXPORTS),
    ...Object.fromEntries(Object.entries(await searchPrograms()).map(([name, text]) => [name, JSON.stringify(text)])),
  }
}

/** The scripts that `search: true` publishes. Tests that build in their own process take them as globals. */
export async function searchPrograms() {
  const script = (name, format) =>
    bundle(`src/steps/search/browser/${name}.ts`, {
      format,
      target: 'es2022',
      external: ['./search-panel.js', './stemmer.js'],
    })
  return {
    GOO_SEARCH_BOX: await script('box', 'iife'),
    GOO_SEARCH_PANEL: await script('search-panel', 'esm'),
    GOO_SEARCH_STEMMERS: JSON.stringify(stemmers()),
  }
}

/** Each is a small module that imports nothing, so the build and the browser run the same text. */
function stemmers() {
  const folder = 'node_modules/@orama/stemmers'
  const { exports } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'))
  const licence = thirdPartyLicences([folder]).replace(/^.+/gm, '// $&')
  const sourceOf = ({ import: file }) => `${readFileSync(`${folder}/${file.default ?? file}`, 'utf8')}\n${licence}`
  return Object.fromEntries(Object.entries(exports).map(([name, files]) => [name.slice(2), sourceOf(files)]))
}

async function bundle(entry, options) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    lineLimit: 400,
    legalComments: 'none',
    write: false,
    metafile: true,
    ...options,
  })
  // One character beyond ASCII would double the memory in which Node holds a pack's whole text.
  const licences = thirdPartyLicences(Object.keys(metafile.inputs)).replace(/[^\n -~]/g, '?')
  return outputFiles[0].text + licences.replace(/^.+/gm, '// $&')
}
