const MOST_WILDCARDS = 3
const MOST_CHOICES = 256

export const SIMPLE_GLOB = `a glob with at most ${MOST_WILDCARDS} \`**\`, ${MOST_WILDCARDS} \`*\` inside names and ${MOST_CHOICES} combinations of choices`

/** A glob becomes a regular expression, and one with many ways to match can take for ever to fail. */
export function isSimpleGlob(glob: string): boolean {
  if (glob === '' || glob.length > 500 || /[*+]\(|[)}\]]\+|\)\*|\{[^}]*\.\./.test(glob)) return false
  const parts = glob.split('/')
  const insideNames = parts.filter((part) => !/^\*+$/.test(part)).join('/')
  const groups = glob.match(/[{(][^{(]*/g) ?? []
  const choices = groups.reduce((product, group) => product * Math.max(2, group.split(/[,|]/).length), 1)
  const wildcards = Math.max(
    parts.filter((part) => /^\*\*+$/.test(part)).length,
    insideNames.match(/\*+/g)?.length ?? 0,
  )
  return wildcards <= MOST_WILDCARDS && choices <= MOST_CHOICES
}
