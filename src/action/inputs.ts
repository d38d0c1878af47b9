import { getInput } from '@actions/core'
import { parseBaseUrl } from '../html/base-url.ts'
import { Failure } from '../publish/failure.ts'
import { domainIn } from '../publish/pages/address.ts'
import { checkNames } from '../publish/versions/names.ts'
import { entersGit } from '../source/boundary.ts'
import { printable } from '../source/diagnostic.ts'

export type Inputs = ReturnType<typeof readAll>

/** Reads an input's text, or gives nothing where it is not what `expected` says. */
interface Kind<T> {
  expected: string
  read(text: string): T | undefined
}

const oneOf = <T extends string>(...values: T[]): Kind<T> => ({
  expected: `one of ${values.map((value) => `\`${value}\``).join(', ')}`,
  read: (text) => values.find((value) => value === text.toLowerCase()),
})

const matching = (pattern: RegExp, expected: string): Kind<string> => ({
  expected,
  read: (text) => (pattern.test(text) ? text : undefined),
})

const wholeNumber = (least: number, most: number, unit: string): Kind<number> => ({
  expected: `a whole number of ${unit} from ${least} to ${most}`,
  read: (text) => (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined),
})

const BOOLEAN: Kind<boolean> = {
  expected: '`true` or `false`',
  read: (text) => (/^(true|false)$/i.test(text) ? /^t/i.test(text) : undefined),
}

const STRICTNESS: Kind<boolean | 'new'> = {
  expected: '`true`, `false` or `new`',
  read: (text) => (/^new$/i.test(text) ? 'new' : BOOLEAN.read(text)),
}

const FOLDER: Kind<string> = {
  expected: 'a folder inside the branch, such as `docs/v2`, with no `..` or `.git`',
  read(text) {
    const parts = text.split(/[/\\]/).filter((part) => part !== '' && part !== '.')
    return parts.includes('..') || entersGit(text) || /\p{Cc}/u.test(text) ? undefined : parts.join('/')
  },
}

const SUBFOLDER: Kind<string> = { ...FOLDER, read: (text) => FOLDER.read(text) || undefined }

// The rules of git-check-ref-format.
const BAD_IN_BRANCH = /[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(^|\/)\.|\.lock(\/|$)|[/.]$|^([-/]|@$|HEAD$|$)/u

const BRANCH: Kind<string> = {
  expected: 'a branch name that git allows, such as `gh-pages`',
  read(text) {
    const name = text.replace(/^refs\/heads\//, '')
    return BAD_IN_BRANCH.test(name) ? undefined : name
  },
}

const BASE_URL: Kind<string> = {
  expected: 'a URL such as `https://example.com/docs`, or a path such as `/docs`',
  read: (text) => parseBaseUrl(text) && text,
}

const DOMAIN: Kind<string> = { expected: 'a domain such as `www.example.com`', read: domainIn }
const REPOSITORY = matching(/^\w[\w.-]*\/(?!\.\.?$)[\w.-]+$/, 'a repository as `owner/name`')
const ARTIFACT_NAME = matching(/^[^":<>|*?\\/\p{Cc}]+$/u, 'a name with none of " : < > | * ? \\ /')
const TOKEN = /^[!-~]*$/

/** Every input, typed. Fails once, with all the bad ones. */
export function readInputs(): Inputs {
  const faults: string[] = []
  const inputs = readAll((name, kind) => {
    const text = getInput(name)
    const value = text === '' ? undefined : kind.read(text)
    if (text !== '' && value === undefined) {
      faults.push(`The input \`${name}\` must be ${kind.expected}, not \`${printable(text)}\`.`)
    }
    return value
  })
  // Checked apart, since its value must not be shown.
  if (!TOKEN.test(inputs.token)) faults.push('The input `token` holds a space or a line break. Check the secret.')
  if (inputs.version !== undefined && inputs.publish !== 'branch') {
    faults.push(
      `The input \`version\` needs \`publish: branch\`: \`publish: ${inputs.publish}\` cannot keep other versions.`,
    )
  }
  if (faults.length > 0) throw new Failure(faults.join('\n'))
  return inputs
}

/** Not for a pull request, which publishes no version, and whose `github.ref_name` is no folder's name. */
export function checkVersionInputs({ version, versionAliases, previewDir }: Inputs): void {
  if (version !== undefined) checkNames({ name: version, aliases: versionAliases }, previewDir)
  else if (versionAliases.length > 0) throw new Failure('The input `version-alias` needs a `version` to stand for.')
}

function readAll(input: <T>(name: string, kind: Kind<T>) => T | undefined) {
  return {
    config: getInput('config') || 'site.yaml',
    draft: input('draft', { ...BOOLEAN, expected: '`true`, `false` or empty' }),
    output: getInput('output') || undefined,
    publish: input('publish', oneOf('artifact', 'branch', 'pages', 'none')) ?? 'artifact',
    productionBranch: input('production-branch', BRANCH),
    token: getInput('token'),
    strict: input('strict', STRICTNESS) ?? false,
    safe: input('safe', BOOLEAN) ?? false,
    baseUrl: input('base-url', BASE_URL),
    artifactName: input('artifact-name', ARTIFACT_NAME) ?? 'site',
    // As in actions/upload-artifact, 0 stands for the repository's setting.
    retentionDays: input('retention-days', wholeNumber(0, 400, 'days')) || undefined,
    pack: input('pack', BOOLEAN) ?? false,
    branch: input('branch', BRANCH) ?? 'gh-pages',
    targetDir: input('target-dir', FOLDER) ?? '',
    version: getInput('version') || undefined,
    versionAliases: [
      ...new Set(
        getInput('version-alias')
          .split(/[,\r\n]/)
          .map((alias) => alias.trim())
          .filter(Boolean),
      ),
    ],
    repository: input('repository', REPOSITORY)?.replace(/\.git$/, ''),
    keep: splitGlobs(getInput('keep')),
    cname: input('cname', DOMAIN),
    commitMessage: getInput('commit-message') || undefined,
    singleCommit: input('single-commit', BOOLEAN) ?? false,
    dryRun: input('dry-run', BOOLEAN) ?? false,
    pagesTimeout: input('pages-timeout', wholeNumber(1, 3600, 'seconds')) ?? 600,
    preview: input('preview', BOOLEAN) ?? true,
    previewDir: input('preview-dir', SUBFOLDER) ?? 'pr-preview',
    comment: input('comment', BOOLEAN) ?? true,
    compare: input('compare', BOOLEAN) ?? true,
    suggest: input('suggest', BOOLEAN) ?? true,
  }
}

/** At line breaks, and at commas outside `{a,b}`. */
function splitGlobs(text: string): string[] {
  const globs = text.split(/[\r\n]+/).flatMap((line) => line.split(/,(?![^{]*\})/))
  return globs.map((glob) => glob.trim()).filter(Boolean)
}
