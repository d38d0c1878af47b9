// What lecture notes hold, because LaTeX or MathJax takes it, in terms that Temml knows.

const ignored = (names: string, meaning = '') => names.split(' ').map((name) => [`\\${name}`, meaning] as const)

export const COMMON_MACROS: Record<string, string> = {
  '\\mbox': '\\text',
  '\\mathds': '\\mathbb',
  '\\mathbbm': '\\mathbb',
  '\\mathbold': '\\boldsymbol',
  '\\textsl': '\\textit',
  '\\textbackslash': '\\char"5C ',
  '\\mit': '\\it',
  '\\nicefrac': '\\sfrac',
  '\\hdots': '\\ldots',
  '\\qed': '\\quad\\square',
  '\\strut': '\\mathstrut',
  '\\cr': '\\\\',
  '\\lefteqn': '\\mathrlap{\\displaystyle #1}',
  '\\ensuremath': '\\TextOrMath{$#1$}{#1}',
  '\\mathlarger': '{\\large #1}',
  '\\mathsmaller': '{\\small #1}',
  '\\displaylines': '\\begin{gathered}#1\\end{gathered}',
  '\\eqalign': '\\begin{aligned}#1\\end{aligned}',
  '\\intertext': '\\text{#1}\\notag\\\\',
  // These lay out a printed page, or load what is there already.
  ...Object.fromEntries([
    ...ignored('xspace hfill hfil qedhere noindent centering protect allowdisplaybreaks smallskip medskip bigskip'),
    ...ignored('require vspace', '\\@firstoftwo{}{#1}'),
  ]),
}

const ENVIRONMENTS: Record<string, string> = { eqnarray: 'align', flalign: 'align', displaymath: 'equation*' }

/** Lines stay as they are, so that a fault is still found on its own. */
export function inTemmlsTerms(tex: string): string {
  return (tex.includes('{eqnarray') ? withTwoColumns(tex) : tex)
    .replace(/(?<=\\(?:begin|end)\{)(?:eqnarray|flalign|displaymath)(?=\*?\})/g, (name) => ENVIRONMENTS[name]!)
    .replace(/\\(?:begin|end)\{subequations\}/g, '')
    .replace(/(?<=\\begin\{array\}\{)(?:[^{}]|\{[^{}]{0,50}\}){1,200}/g, (columns) => columns.replace(/@\{.*?\}/g, ''))
    .replace(/(?<=\\(?:text(?:rm|it|bf|tt|sf)?|mbox)\{)[^{}$\n]{1,500}\}/g, (text) =>
      text.includes('\\(') ? text : text.replace(/(?<!\\)(?:[_&%]|#(?!\d))/g, '\\$&'),
    )
    .replace(/\^(?=')/g, '')
    .replace(/(?<=[_^])\\(?:max|min|sup|inf|log|exp|lim)(?![a-zA-Z])/g, '{$&}')
}

/** `eqnarray` has a column for the relation, which in `align` starts the second. */
function withTwoColumns(tex: string): string {
  /** For each open group or environment that is an `eqnarray`, the `&` so far in its row. */
  const open: (number | undefined)[] = []
  return tex.replace(/\\(begin|end)\{([\w*]+)\}|\\[^]|[{}&]/g, (token, edge?: string, name?: string) => {
    const column = open.at(-1)
    if (edge === 'begin' || token === '{') open.push(name?.startsWith('eqnarray') ? 0 : undefined)
    else if (edge === 'end' || token === '}') open.pop()
    else if (column !== undefined && token === '\\\\') open[open.length - 1] = 0
    else if (column !== undefined && token === '&') return (open[open.length - 1] = column + 1) === 2 ? ' ' : token
    return token
  })
}
