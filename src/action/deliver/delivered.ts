export interface Artifact {
  id: number
  url: string
}

/** What became of a built site. */
export interface Delivered {
  /** What happened, in plain sentences for the log and the summary. */
  notes: string[]
  url?: string
  /** The address of a preview that holds this very build, and its `_changes/`. */
  liveUrl?: string
  commit?: string
  changed?: boolean
  artifact?: Artifact
  pack?: Artifact
}
