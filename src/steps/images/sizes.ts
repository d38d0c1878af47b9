// Which copies an image gets, and how a browser chooses among them.
import { sizeOfStored, type Entry, type Stored } from './disk-cache.ts'
import type { Original } from './originals.ts'

const WIDTHS = [200, 400, 800, 1600]
const WIDEST = 1600
/** Up to this width, a screenshot also gets a copy with every pixel. */
const WIDEST_GRAPHIC = 3200
const TALLEST_WEBP = 16383
/** Without loss, a photo takes more bytes than this for each pixel, and a screenshot or drawing far fewer. */
const GRAPHIC_BYTES_A_PIXEL = 0.75
const PHONE_WIDTH = 480
// Past two pixels to a point nobody sees a difference, so a phone is led to the copy of 800 however dense its screen.
const ON_PHONES = `(max-width: ${PHONE_WIDTH}px) and (min-resolution: 3.1x) 175px, (max-width: ${PHONE_WIDTH}px) 260px`

/** One choice in a `srcset`. With no `copy`, it is the original. */
export interface Candidate {
  width: number
  copy?: Stored
}

export const isGraphic = ({ isLossless, file, width, height }: Original): boolean =>
  isLossless && sizeOfStored(file) < GRAPHIC_BYTES_A_PIXEL * width * height

/** The widths to make, largest first, for an image that is shown `shown` pixels wide or else as wide as it fits. */
export function widthsFor(image: Original, shown: number | undefined): number[] {
  const atLeast = (width: number) => WIDTHS.find((each) => each >= width) ?? WIDEST
  const wanted = shown === undefined ? [WIDEST, WIDEST / 2] : [atLeast(2 * shown), atLeast(shown)]
  if (shown === undefined && isGraphic(image)) wanted.unshift(WIDEST_GRAPHIC)
  const widths = new Set(wanted.map((width) => Math.min(width, image.width)))
  return image.isUncopyable ? [] : [...widths].filter((width) => (width * image.height) / image.width < TALLEST_WEBP)
}

/** Largest first. A copy is left out unless it is lighter than every larger choice, the original included. */
export function candidatesOf(image: Original, widths: number[], copies: Entry['files']): Candidate[] {
  const kept: Candidate[] = []
  let lightest = sizeOfStored(image.file)
  for (const width of widths) {
    const copy = copies[width]
    if (!copy || sizeOfStored(copy) >= lightest) continue
    kept.push({ width, copy })
    lightest = sizeOfStored(copy)
  }
  const isSharpEnough = kept[0]?.width === widths[0] && (widths[0]! * image.height) / image.width < TALLEST_WEBP / 2
  return kept.length === 0 || isSharpEnough || kept[0]!.width === image.width ? kept : [{ width: image.width }, ...kept]
}

/** The `sizes` attribute of an image that is at most `width` wide on the page. */
export function sizesFor(width: number): string {
  return width <= PHONE_WIDTH ? `${width}px` : `${ON_PHONES}, (max-width: ${width}px) 100vw, ${width}px`
}
