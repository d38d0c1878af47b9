import type { Settings } from '../types.ts'

/** Which spellings are math in a post. */
export interface MathRules {
  /** As edition 2 reads dollars. Otherwise as the Go program did, with a warning where the two differ. */
  isCorrected: boolean
  needsTwoDollars: boolean
  /** The backslashes of `\(` and `\[`, where those open math. */
  brackets: (string | undefined)[]
  /** `\begin{align}` needs no dollars. */
  hasBareEnvironments: boolean
  /**
   * The first `$$` closes what `$$` opened, wherever it stands. Within a paragraph kramdown makes inline math of that,
   * and Jupyter display math.
   */
  pairedDollars?: 'inline' | 'display'
}

export function rulesOf({ edition, dialect, mathBrackets, needsTwoDollars = false }: Settings): MathRules {
  // These leave the rest of the page to MathJax.
  const pairedDollars = dialect === 'jekyll' ? 'inline' : dialect === 'jupyter' ? 'display' : undefined
  return {
    isCorrected: edition > 1 || (dialect !== undefined && dialect !== 'mdbook'),
    needsTwoDollars,
    // Hugo's authors double the backslash unless its passthrough extension is on.
    brackets: pairedDollars ? ['\\\\'] : dialect === 'hugo' ? ['\\', '\\\\'] : [mathBrackets],
    hasBareEnvironments: !!pairedDollars || mathBrackets === '\\',
    pairedDollars,
  }
}

/** Whether TeX that reaches the page with its own marks is drawn there, by the site's MathJax. */
export const isDrawnByPage = ({ math, hasBundledTheme }: Settings): boolean => math !== 'mathml' && !hasBundledTheme

const ENVIRONMENT =
  '(?:align(?:at)?(?:ed)?|flalign|equation|eqnarray|gather(?:ed)?|multline|split|[dr]?cases|array|(?:small|[pbBvV])?matrix|displaymath|subequations|CD)\\*?'

/** All that opens math in any dialect. */
export const OPENER = new RegExp(
  String.raw`\$+|\\{1,2}[([]|\\begin\{${ENVIRONMENT}\}|\\(?:eq)?ref\{[^{}\n]{1,100}\}`,
  'g',
)

/** TeX that LaTeX allows only in display math, and MathJax anywhere. */
export const DISPLAY_ONLY =
  /\\begin\{(?:align(?:at)?|flalign|equation|eqnarray|gather|multline|split|displaymath|CD)\*?\}|\\tag(?![a-z])/
