import postcss, { type Plugin } from 'postcss'
import normalizeWhitespace from 'postcss-normalize-whitespace'
import selectorParser from 'postcss-selector-parser'
import { LICENCE_COMMENT } from './licence.ts'

const selectors = selectorParser()

// cssnano's own plugin for this takes a `/*` inside url() for a comment.
const dropComments: Plugin = {
  postcssPlugin: 'drop-comments',
  Comment(comment) {
    if (!LICENCE_COMMENT.test(comment.text)) comment.remove()
  },
  Declaration(declaration) {
    // Without the value as written, PostCSS prints it less its comments.
    delete declaration.raws.value
  },
}

const trimSelectors: Plugin = {
  postcssPlugin: 'trim-selectors',
  OnceExit(root) {
    root.walkRules((rule) => {
      try {
        rule.selector = selectors.processSync(rule.selector, { lossless: false })
      } catch {
        // A browser skips just this rule, or knows a syntax that the parser does not.
      }
    })
  },
}

// No rule is merged, moved or dropped, so syntax that is newer than these libraries passes through.
const processor = postcss([dropComments, normalizeWhitespace(), trimSelectors])

export async function minify(css: string): Promise<string> {
  // Old pages wrap their CSS in an HTML comment, whose marks a browser skips.
  const bare = css.replace(/^\s*<!--([^]*)-->\s*$/, '$1')
  // With `map` on, PostCSS would read the file that a `sourceMappingURL` comment names.
  return (await processor.process(bare, { from: undefined, map: false })).css
}
