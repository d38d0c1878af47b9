/** One file of a site. */
export interface SiteFile {
  /** Relative to the site's folder, with `/`. */
  path: string
  size: number
  read(): Buffer
}

/** What to publish: these files of this folder, whatever else lies there. */
export interface SiteFolder {
  folder: string
  files: SiteFile[]
}

export interface Log {
  info(message: string): void
  warning(message: string): void
}

export interface Repository {
  /** GitHub's web address, with no closing `/`. */
  serverUrl: string
  /** `owner/name`. */
  name: string
}
