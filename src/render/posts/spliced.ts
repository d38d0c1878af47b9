import type { Post } from '../../site/types.ts'
import { type Place, sourceOf, countUpTo } from '../../source/source-file.ts'

/** Text that is put together from ranges of files, and knows where each came from. */
export class Spliced {
  text = ''
  private readonly starts: number[] = []
  private readonly places: Place[] = []

  /** Adds a range of a file, or other text that the range answers for. */
  add(place: Place, text = sourceOf(place)): this {
    this.starts.push(this.text.length)
    this.places.push(place)
    this.text += text
    return this
  }

  placeOf(offset: number, length: number): Place {
    const index = Math.max(0, countUpTo(this.starts, offset) - 1)
    const place = this.places[index]!
    const inside = Math.min(offset - this.starts[index]!, place.length)
    return place.file.at(place.offset + inside, Math.min(length, place.length - inside))
  }
}

export const bodyOf = ({ file, bodyStart }: Post): Place => file.at(bodyStart, file.text.length - bodyStart)
