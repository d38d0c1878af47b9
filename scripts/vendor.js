// Fills dist/vendor with the files that src/markdown/vendored.ts and src/steps/images/worker.ts load as they stand.
import { execSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'

const PARSERS = {
  '@bruits/satteri-linux-x64-gnu': 'satteri_napi.linux-x64-gnu.node',
  '@bruits/satteri-wasm32-wasi': 'satteri_napi.wasm32-wasi.wasm',
}

// Parts of it are under the LGPL, so its files ship unchanged, where they can be replaced.
const VIPS = ['lib/vips-node.mjs', 'lib/vips.wasm', 'versions.json', 'LICENSE', 'THIRD-PARTY-NOTICES.md']

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'))

/** Gives a file of each package that was copied from, for its licence. The parsers are builds of satteri. */
export function vendorFiles() {
  const grammars = Object.keys(readJson('node_modules/prismjs/components.json').languages)
  const scripts = grammars.map((name) => `components/prism-${name === 'meta' ? 'core' : name}.min.js`)
  for (const file of ['components.json', ...scripts]) copy('node_modules/prismjs', 'prismjs', file)
  for (const [name, file] of Object.entries(PARSERS)) copy(folderOf(name), name, file)
  for (const file of VIPS) copy('node_modules/wasm-vips', 'wasm-vips', file)
  return ['prismjs', 'satteri', 'wasm-vips'].map((name) => `node_modules/${name}/package.json`)
}

/** Keeps out of the bundle satteri's own search for a native build. We use only its reader of syntax trees. */
export const withoutSatteriLoader = {
  name: 'without-satteri-loader',
  setup(build) {
    const namespace = 'satteri-loader'
    build.onResolve({ filter: /^#binding$/ }, ({ path }) => ({ path, namespace }))
    build.onLoad({ filter: /./, namespace }, () => ({ contents: 'module.exports = {}' }))
  },
}

function copy(folder, name, file) {
  const target = `dist/vendor/${name}/${file}`
  mkdirSync(dirname(target), { recursive: true })
  copyFileSync(`${folder}/${file}`, target)
}

/** npm installs no package that is for another platform, so such a one is fetched once, as the lock file pins it. */
function folderOf(name) {
  if (existsSync(`node_modules/${name}`)) return `node_modules/${name}`
  const { version, integrity } = readJson('package-lock.json').packages[`node_modules/${name}`]
  const folder = `node_modules/.cache/${name}@${version}`
  if (existsSync(folder)) return folder
  const scratch = `${folder}-download`
  rmSync(scratch, { recursive: true, force: true })
  mkdirSync(scratch, { recursive: true })
  const pack = `npm pack ${name}@${version} --prefer-offline --loglevel=error --pack-destination ${scratch}`
  const tarball = execSync(pack, { encoding: 'utf8' }).trim().split('\n').at(-1)
  const digest = createHash('sha512').update(readFileSync(`${scratch}/${tarball}`))
  if (`sha512-${digest.digest('base64')}` !== integrity) throw new Error(`${name} is not what package-lock.json pins`)
  execSync(`tar -xzf ${tarball}`, { cwd: scratch })
  renameSync(`${scratch}/package`, folder)
  rmSync(scratch, { recursive: true })
  return folder
}
