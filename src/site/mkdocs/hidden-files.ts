// What MkDocs and its plugins leave out of `docs_dir`, beside what patterns name.
import { existsSync } from 'node:fs'
import { join, posix, relative, resolve, sep } from 'node:path'
import { foldersOf, isHtml, MARKDOWN } from '../../source/paths.ts'
import { quote } from '../../source/problems.ts'
import { remembered } from '../../source/remembered.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import { child, isEmpty, scalarText, yesOrNo } from '../../source/value.ts'
import { parseYaml } from '../data/yaml.ts'
import { besideFile, type Config } from './config.ts'
import { pluginsOf } from './entries.ts'
import type { Matcher } from './patterns.ts'

export function templatesIn(config: Config, folder: string, { root }: SiteFiles): Matcher {
  const overrides = config.named('theme', 'custom_dir')
  const templates = overrides && `${relative(folder, resolve(root, besideFile(config.file, overrides.text)))}/`
  return (name) => isHtml(name) && !!templates && name.startsWith(templates.replaceAll(sep, '/'))
}

/** Of two files with one address, MkDocs publishes a page before a file, and an index before any other page. */
export function outrankedIn(config: Config, folder: string, isHidden: Matcher, files: SiteFiles): Matcher {
  const hasFolders = yesOrNo(config.valid.use_directory_urls ?? 'true')
  const rivalsOf = (name: string) => {
    const { dir, base, name: stem } = posix.parse(name)
    const indexesOf = (path: string) => ['index.md', 'README.md'].map((index) => posix.join(path, index))
    if (base === 'README.md') return [posix.join(dir, 'index.md')]
    if (base === 'index.html') return [...indexesOf(dir), ...(hasFolders && dir ? [`${dir}.md`] : [])]
    if (!hasFolders) return base.endsWith('.html') ? [posix.join(dir, `${stem}.md`)] : []
    return base.endsWith('.md') && stem !== 'index' ? indexesOf(posix.join(dir, stem)) : []
  }
  return (name) => {
    const winner =
      !name.endsWith('/') && rivalsOf(name).find((each) => existsSync(join(folder, each)) && !isHidden(each))
    if (winner && posix.basename(name) !== 'README.md') {
      const cause = `This file is left out, as in MkDocs, because ${quote(winner)} has the same address`
      files.problems.warn('ignored-input', files.startOf(join(folder, name)), cause, 'Rename or remove one of them.')
    }
    return !!winner
  }
}

/** The `same-dir` plugin publishes neither the project's own files at the top, nor what MkDocs has built. */
export function projectFilesIn(config: Config, folder: string, { root }: SiteFiles): Matcher {
  if (!pluginsOf(config).some(({ name }) => name === 'same-dir')) return () => false
  const built = resolve(root, besideFile(config.file, config.named('site_dir')?.text ?? 'site'))
  return (name) =>
    join(folder, name).startsWith(built + sep) ||
    !(name.includes('/') || MARKDOWN.test(name) || /\.(?:css|m?js)$|^CNAME$/.test(name))
}

/** Material's `meta` plugin gives a folder's pages the keys of its .meta.yml, and the nearest `draft` counts. */
export function folderDraftsIn(config: Config, folder: string, files: SiteFiles): Matcher {
  const plugin = pluginsOf(config).find(({ name }) => name === 'meta')
  if (!plugin) return () => false
  const metaFile = scalarText(child(plugin.options, 'meta_file')) ?? '.meta.yml'
  const saysDraft = remembered((within: string) => {
    const path = files.look(posix.join(within, metaFile), 'file', [folder])
    const file = typeof path === 'string' ? files.read(path) : undefined
    const draft = file && child(parseYaml(file, files.problems), 'draft')
    return !draft || isEmpty(draft) ? undefined : draft.kind !== 'scalar' || yesOrNo(draft.text) !== false
  })
  return (name) =>
    MARKDOWN.test(name) && ['.', ...foldersOf(name)].map(saysDraft).findLast((said) => said !== undefined) === true
}
