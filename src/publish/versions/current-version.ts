// Shared with the switcher, so that it and the root's redirect agree on the current version.

/** An entry of versions.json. Keys that are not named here are kept as they are. */
export interface Version {
  version: string
  title: string
  aliases: string[]
  properties?: { hidden?: unknown } | null
}

const CURRENT_ALIASES = ['latest', 'stable', 'current']

export const isNumbered = (name: string): boolean => /^v?\d/.test(name)

export const isPrerelease = (name: string): boolean =>
  /\d[._-]?(a|b|alpha|beta|rc|pre|preview|dev|snapshot|nightly|canary|next)(?![a-z])/i.test(name)

export const isHidden = ({ properties }: Version): boolean => Boolean(properties?.hidden)

/** The version that readers are sent to, and the folder that they reach it by. `list` is newest first. */
export function currentVersion(list: Version[]): { version: string; folder: string } | undefined {
  for (const alias of CURRENT_ALIASES) {
    const holder = list.find(({ aliases }) => aliases.includes(alias))
    if (holder) return { version: holder.version, folder: alias }
  }
  const shown = list.filter((entry) => !isHidden(entry))
  const chosen =
    shown.find(({ version }) => isNumbered(version) && !isPrerelease(version)) ??
    shown.find(({ aliases }) => aliases.length > 0) ??
    shown[0] ??
    list[0]
  return chosen && { version: chosen.version, folder: chosen.version }
}
