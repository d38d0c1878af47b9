export interface Piece {
  text: string
  /** It is a value that must stay text. Any other piece is the format's own syntax. */
  isText: boolean
}

/** Gives what to write for each piece of a page. */
export type PageFormat = (pieces: Piece[]) => string[]
