/** `event-hooks` as "Event hooks". A name with capitals is spelled as its author wants, and so is a hyphen between digits. */
export function nameAsTitle(name: string): string {
  if (name !== name.toLowerCase()) return name
  return (
    name
      .replace(/_+|(?<!\d)-+|-+(?!\d)/g, ' ')
      .trim()
      .replace(/^./u, (first) => first.toUpperCase()) || name
  )
}
