// Writes dist/: the entry points, the chunks that they load on demand, and the licences of what is bundled.
import { chmodSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { build } from 'esbuild'
import { builtIns } from './built-ins.js'
import { commonChunk } from './common-chunk.js'
import { embeddedPrograms } from './embedded-programs.js'
import { LAZY_IMPORTS, lazyPackages, writeLazyPackages } from './lazy-packages.js'
import { lazyUndici } from './lazy-undici.js'
import { thirdPartyLicences } from './licences.js'
import { siteSchemaText, writeTypes } from './package-files.js'
import { vendorFiles, withoutSatteriLoader } from './vendor.js'
import { prebundledPackages } from './prebundled.js'
import { embeddedStarter } from './starter.js'

const ENTRIES = {
  index: 'src/action/main.ts',
  cli: 'src/cli/main.ts',
  api: 'src/api.ts',
  // Beside the chunk that starts it.
  'chunks/worker': 'src/render/posts/worker.ts',
  'chunks/image-worker': 'src/steps/images/worker.ts',
}
const BUILDERS = [ENTRIES.index, ENTRIES.cli, ENTRIES.api, ENTRIES['chunks/worker']]

// Bundled CommonJS calls `require`, which an ES module does not have.
const REQUIRE = "const require=process.getBuiltinModule('node:module').createRequire(import.meta.url);"

const OPTIONS = {
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  minify: true,
  lineLimit: 400,
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
}

rmSync('dist', { recursive: true, force: true })
mkdirSync('dist')

const { metafile } = await build({
  ...OPTIONS,
  entryPoints: Object.fromEntries(Object.entries(ENTRIES).filter(([, file]) => existsSync(file))),
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  splitting: true,
  format: 'esm',
  banner: { js: REQUIRE },
  define: {
    GOO_VERSION: JSON.stringify(JSON.parse(readFileSync('package.json', 'utf8')).version),
    ...(await embeddedPrograms()),
    GOO_STARTER: embeddedStarter(await siteSchemaText()),
  },
  plugins: [withoutSatteriLoader, lazyUndici, lazyPackages, builtIns, commonChunk(BUILDERS)],
})
const inputs = [...Object.keys(metafile.inputs), ...(await writeLazyPackages(OPTIONS))]

// dist/ is a module folder wherever it is copied to.
writeFileSync('dist/package.json', `${JSON.stringify({ type: 'module', imports: LAZY_IMPORTS })}\n`)
writeFileSync('dist/licenses.txt', thirdPartyLicences([...inputs, ...vendorFiles(), ...prebundledPackages('svgo')]))
writeFileSync('dist/site.schema.json', await siteSchemaText())
cpSync('themes', 'dist/themes', { recursive: true, filter: (path) => !path.endsWith('.DS_Store') })
writeTypes()
chmodSync('dist/cli.js', 0o755)
