import { existsSync } from 'node:fs'
import { join, posix, relative, resolve, sep } from 'node:path'
import { encodePath } from '../../html/url.ts'
import { isHtml } from '../../source/paths.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import { child } from '../../source/value.ts'
import type { DocsRules } from '../inherited.ts'
import { isNull } from '../settings-values.ts'
import { besideFile, type Config } from './config.ts'
import { itemsOf, pluginsOf } from './entries.ts'
import { pathSpec, wildcards } from './patterns.ts'

/** Which files of `docs_dir` MkDocs publishes, and where each is edited. */
export function docsRules(config: Config, folder: string, { problems, root }: SiteFiles): DocsRules {
  const isListed = pathSpec(config.named('exclude_docs'), problems, ['.*', '/templates/'])
  const globs = pluginsOf(config)
    .flatMap(({ name, options }) => (name === 'exclude' ? itemsOf(child(options, 'glob')) : []))
    .flatMap((glob) => (glob.kind === 'scalar' && glob.text !== '' ? { text: glob.text, place: glob.place! } : []))
  const isGlobbed = wildcards(globs, problems)
  const isDraft = pathSpec(config.named('draft_docs'), problems)
  const overrides = config.named('theme', 'custom_dir')
  const templates = overrides && `${relative(folder, resolve(root, besideFile(config.file, overrides.text)))}/`
  const isTemplate = (name: string) => isHtml(name) && !!templates && name.startsWith(templates.replaceAll(sep, '/'))
  const isOutranked = (name: string) => {
    if (posix.basename(name) !== 'README.md') return false
    const index = posix.join(name, '../index.md')
    return existsSync(join(folder, index)) && !isListed(index) && !isDraft(index)
  }
  return {
    folder,
    isExcluded: (name) => isListed(name) || isGlobbed(name) || isTemplate(name) || isOutranked(name),
    isDraft,
    isOutOfMenu: pathSpec(config.named('not_in_nav'), problems),
    editUrl: editUrlOf(config),
  }
}

/** MkDocs' default guesses at `master` and `docs`, so without a setting `repository` says. */
function editUrlOf(config: Config): DocsRules['editUrl'] {
  const { repo_url: repository, edit_uri: folder, edit_uri_template: template } = config.valid
  if (template === undefined && isNull(config.value('edit_uri'))) return undefined
  return (name) => {
    const written =
      template?.replace(/\{path(_noext)?(!q)?\}/g, (_, isBare?: string, isQuoted?: string) =>
        (isQuoted ? encodeURIComponent : encodePath)(isBare ? name.replace(/\.[^./]+$/, '') : name),
      ) ??
      (folder && `${folder.replace(/\/$/, '')}/${encodePath(name)}`)
    if (!written) return undefined
    const base = /^[?#]/.test(written) ? repository : repository?.replace(/\/?$/, '/')
    const url = URL.parse(written, base)
    return url && /^https?:$/.test(url.protocol) ? url.href : undefined
  }
}
