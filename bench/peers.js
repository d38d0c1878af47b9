import { execSync, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const ELEVENTY_VERSION = '3.1.8'

export function hugoVersion() {
  const { stdout } = spawnSync('hugo', ['version'], { encoding: 'utf8' })
  if (!stdout) throw new Error('The benchmark needs `hugo` on the PATH. On Debian: apt-get install hugo')
  return /v(\d+\.\d+)/.exec(stdout)[1]
}

/** Nothing where it is not installed. */
export function mkdocsVersion() {
  return /version (\d+\.\d+)/.exec(spawnSync('mkdocs', ['--version'], { encoding: 'utf8' }).stdout ?? '')?.[1]
}

/** Installs Eleventy on first use. */
export function eleventy() {
  const folder = fileURLToPath(new URL(`.peers/eleventy-${ELEVENTY_VERSION}`, import.meta.url))
  const program = `${folder}/node_modules/@11ty/eleventy/cmd.cjs`
  if (!existsSync(program))
    execSync(`npm install --prefix "${folder}" @11ty/eleventy@${ELEVENTY_VERSION}`, {
      stdio: ['ignore', 'ignore', 'inherit'],
    })
  return { program, version: ELEVENTY_VERSION }
}
