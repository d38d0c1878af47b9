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
  output: ['source', 'html', 'site'],
  plugins: ['source', 'html', 'site', 'template', 'markdown', 'output'],
  render: ['source', 'html', 'site', 'template', 'markdown', 'output', 'plugins'],
  steps: ['source', 'html', 'site', 'output', 'plugins', 'render'],
  check: ['source', 'html', 'site', 'output', 'render'],
  pipeline: ['source', 'html', 'site', 'output', 'plugins', 'render', 'steps', 'check'],
  review: ['source', 'html', 'output', 'pipeline'],
  serve: ['source', 'html', 'output', 'pipeline'],
  pack: ['source', 'html', 'output', 'serve'],
  publish: [],
  action: ['source', 'html', 'output', 'pipeline', 'review', 'pack', 'publish'],
  cli: ['source', 'html', 'site', 'output', 'pipeline', 'review', 'serve', 'pack'],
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
  { ignores: ['dist/', 'examples/*/build/', 'docs/build/', 'bench/.peers/', '__tests__/promises/fixtures/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { 'no-eval': 'error', 'no-new-func': 'error' } },
  { files: ['themes/*/static/**'], languageOptions: { globals: globals.browser } },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  Object.entries(LAYERS).map(([folder, allowed]) => importRule(folder, allowed)),
)
