import { posix } from 'node:path'
import { text } from '../../source/value.ts'
import { isSet } from './flags.ts'
import type { Conventions } from './types.ts'

const withoutReadme = (stem: string) => stem.replace(/(^|\/)readme$/i, '$1')

/** `Web Apps/Intro` is at `web-apps/intro`, and `Web Apps/README` at `web-apps/`. Punctuation stays, or `C++` would be `C`. */
const pathOf = (stem: string) =>
  /[?#]/.test(stem) ? withoutReadme(stem) : withoutReadme(stem).toLowerCase().replaceAll(' ', '-')

/** The address of a page, by its file's path from the book's folder. */
export const addressOf = (file: string): string => posix.join('/', pathOf(file.replace(/\.md$/, '')), '/')

/** GitBook takes a hidden page off the menu only. Search and search engines each have a key of their own. */
export const gitbook: Conventions = {
  uploads: /(^|\/)\.gitbook\/assets\//,
  keys: ['hidden', 'noindex', 'norobotsindex'],
  isOffMenu: (frontMatter) => isSet(frontMatter, 'hidden'),
  isNoindex: ({ frontMatter }) => isSet(frontMatter, 'noRobotsIndex'),
  translate: (frontMatter) => ({ search: isSet(frontMatter, 'noIndex') ? text('false') : undefined }),
  address: ({ stem, file }) =>
    pathOf(stem) === withoutReadme(stem) ? undefined : { text: pathOf(stem), place: file.at(0) },
}
