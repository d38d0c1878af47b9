// The tools that Goo is timed against, and the Node that it runs on. What is not on this machine goes into bench/.peers.
import { spawnSync } from 'node:child_process'
import { existsSync, realpathSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const NODE = 24
const ELEVENTY = '3.1.8'
const INSTALLED = fileURLToPath(new URL('.peers', import.meta.url))

/** What could be neither found nor installed, each with the way to get it. */
export const missing = new Set()

const outputOf = (program, ...args) => spawnSync(program, args, { encoding: 'utf8' }).stdout ?? ''
const install = (program, ...args) =>
  spawnSync(program, args, { stdio: ['ignore', 'ignore', 'inherit'], shell: process.platform === 'win32' })
const onPath = (name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name))

/** `{ name, program }` for a release no older than `oldest`: from the PATH, or else from conda-forge. */
function peer({ title, program, condaName = program, oldest, versionOf = (path) => outputOf(path, '--version') }) {
  const prefix = join(INSTALLED, condaName)
  const find = () => {
    for (const path of [...onPath(program), join(prefix, 'bin', program)].filter((each) => existsSync(each))) {
      const version = /\d+\.\d+/.exec(versionOf(path))?.[0]
      if (version?.localeCompare(oldest, 'en', { numeric: true }) >= 0)
        return { name: `${title} ${version}`, program: path }
    }
    return undefined
  }
  const wanted = `${title} ${oldest} or later: put \`${program}\` or \`micromamba\` on the PATH`
  if (missing.has(wanted)) return undefined
  if (!find()) install('micromamba', 'create', '-y', '-q', '-p', prefix, '-c', 'conda-forge', `${condaName}>=${oldest}`)
  return find() ?? void missing.add(wanted)
}

export const hugo = () =>
  peer({ title: 'Hugo', program: 'hugo', oldest: '0.162', versionOf: (path) => outputOf(path, 'version') })

export const mdbook = () => peer({ title: 'mdBook', program: 'mdbook', oldest: '0.5' })

export const material = () =>
  peer({
    title: 'Material for MkDocs',
    program: 'mkdocs',
    condaName: 'mkdocs-material',
    oldest: '9.7',
    versionOf: (path) =>
      outputOf(join(dirname(realpathSync(path)), 'python3'), '-c', 'import material; print(material.__version__)'),
  })

/** The path of a file of an npm package, which is installed on first use. */
function fromNpm(name, version, file) {
  const prefix = join(INSTALLED, `${name.split('/').at(-1)}-${version}`)
  const path = join(prefix, 'node_modules', name, file)
  if (!existsSync(path)) install('npm', 'install', '--loglevel=error', '--prefix', prefix, `${name}@${version}`)
  return existsSync(path) ? path : undefined
}

export function eleventy() {
  const program = fromNpm('@11ty/eleventy', ELEVENTY, 'cmd.cjs')
  return program ? { name: `Eleventy ${ELEVENTY}`, program } : void missing.add(`Eleventy ${ELEVENTY}, from npm`)
}

/** The Node of GitHub's runners, or failing that this one. */
export function runnersNode() {
  if (parseInt(process.versions.node) === NODE) return process.execPath
  const path = fromNpm(`node-${process.platform}-${process.arch}`, NODE, 'bin/node')
  if (!path) missing.add(`Node ${NODE}: run the benchmark with it`)
  return path ?? process.execPath
}
