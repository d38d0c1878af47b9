import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

// Each folder of src/, and the others that it may import. See docs/architecture.md.
const LAYERS = {
  source: [],
  html: ['source'],
  site: ['source', 'html'],
  template: ['source', 'html'],
  markdown: ['source', 'html'],
  build: ['source', 'html', 'site', 'template', 'markdown'],
  serve: ['source', 'html', 'build'],
  pack: ['source', 'html', 'build', 'serve'],
  publish: [],
  action: ['source', 'html', 'build', 'pack', 'publish'],
  cli: ['source', 'html', 'build', 'serve', 'pack'],
}
const KNOWS_GITHUB = ['publish', 'action']

function importRule(folder, allowed) {
  const barred = Object.keys(LAYERS).filter((other) => other !== folder && !allowed.includes(other))
  const bans = [[`^(\\.\\./)+(${barred.join('|')})/`, `${folder}/ may import only: ${allowed.join(', ') || 'itself'}.`]]
  if (!KNOWS_GITHUB.includes(folder)) bans.push(['^@(actions|octokit)/', 'Only publish/ and action/ know GitHub.'])
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: bans.map(([regex, message]) => ({ regex, message })) }],
      'no-restricted-syntax': [
        'error',
        ...bans.map(([regex, message]) => ({
          selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`,
          message,
        })),
      ],
    },
  }
}

export default defineConfig(
  { ignores: ['dist/', 'examples/*/build/', 'bench/.peers/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { 'no-eval': 'error', 'no-new-func': 'error' } },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  Object.entries(LAYERS).map(([folder, allowed]) => importRule(folder, allowed)),
)
