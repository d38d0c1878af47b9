import { dirname, join, posix } from 'node:path'
import { filesIn, BY_NAMES, type Folder, type Project } from '../project.ts'
import { findConfig, folderPath, readSettings } from '../read-settings.ts'

const SHARED_BRANCH =
  'The workflow publishes to gh-pages, as `mkdocs gh-deploy` does. To keep that site while you decide, set `publish: artifact` in it.'

export function mkDocs({ root, markdown }: Folder): Project | undefined {
  const config = findConfig(root, ['mkdocs.yml', 'mkdocs.yaml'])
  if (!config) return undefined
  const setting = inheriting(join(root, config))
  const folder = folderPath(posix.join(posix.dirname(config), setting('docs_dir') ?? 'docs'))
  if (!folder.startsWith('..') && filesIn(folder, markdown).length === 0) return undefined
  const namesRepository = setting('repo_url') ?? setting('edit_uri') ?? setting('edit_uri_template')
  return {
    kind: 'an MkDocs project',
    folder,
    settings: { extends: config, name: undefined, ...(namesRepository && { repository: undefined }) },
    menu:
      setting.has('nav') || setting.has('pages')
        ? `${config} gives the menu and the settings.`
        : `${config} gives the settings. ${BY_NAMES}`,
    notes: [SHARED_BRANCH],
  }
}

/** Looks a key up in a file and in those that it inherits. */
function inheriting(path: string) {
  const chain = [readSettings(path)]
  for (let parent; chain.length <= 10 && (parent = chain.at(-1)!('INHERIT'));)
    chain.push(readSettings((path = join(dirname(path), parent))))
  const setting = (key: string) => chain.map((each) => each(key)).find(Boolean)
  return Object.assign(setting, { has: (key: string) => chain.some((each) => each.has(key)) })
}
