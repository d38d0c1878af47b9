import type { Outputs } from '../../output/outputs.ts'
import { downloadPathOf } from '../../site/notebooks/download-path.ts'
import type { Post, Site } from '../../site/types.ts'
import { isNotebook } from '../../source/paths.ts'
import type { Problems } from '../../source/problems.ts'
import type { Spliced } from '../posts/spliced.ts'
import { downloadOf } from './download.ts'
import { NotebookPage } from './notebook-page.ts'

const pages = new WeakMap<Post, NotebookPage>()

function pageOf(post: Post, problems: Problems): NotebookPage {
  return pages.get(post) ?? pages.set(post, new NotebookPage(post, problems)).get(post)!
}

export const markdownOfNotebook = (post: Post, problems: Problems): Spliced => pageOf(post, problems).source

/** Adds the images and the download of each published notebook. */
export function addNotebookFiles(site: Site, outputs: Outputs): void {
  for (const post of site.posts.filter(({ file }) => isNotebook(file.path))) {
    const { images, notebook } = pageOf(post, outputs.problems)
    const add = (path: string, content: string | Uint8Array) => {
      if (outputs.claim(path, { kind: 'static', noun: 'the notebook', place: post.file.at(0) }))
        outputs.put({ path, content })
    }
    for (const [path, bytes] of images.files) add(path, bytes)
    if (notebook) add(downloadPathOf(post), downloadOf(notebook))
  }
}
