// Fills dist/vendor with the files that src/markdown/vendored.ts loads as they stand.
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs'
import { dirname } from 'node:path'

/** Gives the paths that were copied from, for their licences. */
export function vendorFiles() {
  const { languages } = JSON.parse(readFileSync('node_modules/prismjs/components.json', 'utf8'))
  const components = ['core', ...Object.keys(languages).filter((name) => name !== 'meta')]
  const grammars = components.map((name) => `prismjs/components/prism-${name}.min.js`)
  return ['prismjs/components.json', ...grammars].map((file) => copy(`node_modules/${file}`, file))
}

function copy(from, file) {
  mkdirSync(dirname(`dist/vendor/${file}`), { recursive: true })
  copyFileSync(from, `dist/vendor/${file}`)
  return from
}
