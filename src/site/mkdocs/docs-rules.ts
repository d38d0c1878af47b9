import { encodePath } from '../../html/url.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import { child, oneOrMany } from '../../source/value.ts'
import type { DocsRules } from '../inherited.ts'
import { isNull } from '../settings-values.ts'
import type { Config } from './config.ts'
import { pluginsOf } from './entries.ts'
import { folderDraftsIn, outrankedIn, projectFilesIn, templatesIn } from './hidden-files.ts'
import { pathSpec, wildcards } from './patterns.ts'

/** Which files of `docs_dir` MkDocs publishes, and where each is edited. */
export function docsRules(config: Config, folder: string, files: SiteFiles): DocsRules {
  const { problems } = files
  const isListed = pathSpec(config.named('exclude_docs'), problems, ['.*', '/templates/'])
  const globs = pluginsOf(config)
    .flatMap(({ name, options }) => (name === 'exclude' ? oneOrMany(child(options, 'glob')) : []))
    .flatMap((glob) => (glob.kind === 'scalar' && glob.text !== '' ? { text: glob.text, place: glob.place! } : []))
  const isGlobbed = wildcards(globs, problems)
  const isDraft = pathSpec(config.named('draft_docs'), problems)
  const isLeftOut = [
    isListed,
    isGlobbed,
    templatesIn(config, folder, files),
    projectFilesIn(config, folder, files),
    outrankedIn(config, folder, (name) => isListed(name) || isGlobbed(name) || isDraft(name), files),
  ]
  const isFolderDraft = folderDraftsIn(config, folder, files)
  return {
    folder,
    isExcluded: (name) => isLeftOut.some((test) => test(name)),
    isDraft: (name) => isDraft(name) || isFolderDraft(name),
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
