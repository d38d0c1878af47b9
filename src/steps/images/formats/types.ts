/** What an image's file says of it, without decoding a pixel. */
export interface ImageFacts {
  /** As it is shown, upright. 0 where the file ends before it says. */
  width: number
  height: number
  isLossless: boolean
  /** A WebP copy would not look the same: it is animated, or its colours are defined in a way that only PNG has. */
  isUncopyable: boolean
  isDamaged: boolean
}

export interface ImageFile {
  /** The size here is as stored, before `orientation`. */
  facts: ImageFacts
  /** EXIF's number, from 1 to 8. */
  orientation: number
  /** The file, less all that a browser does not need to draw it. */
  parts: Buffer[]
}

export const newImageFile = (isLossless: boolean): ImageFile => ({
  facts: { width: 0, height: 0, isLossless, isUncopyable: false, isDamaged: true },
  orientation: 1,
  parts: [],
})
