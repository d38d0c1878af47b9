import { LIMITS } from '../../source/limits.ts'
import { quote, type Problems } from '../../source/problems.ts'
import { count } from '../../source/quantities.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import { sizeOfStored, type DiskCache } from './disk-cache.ts'
import type { Encoders } from './encoders.ts'
import type { Original } from './originals.ts'
import { candidatesOf, isGraphic, type Candidate } from './sizes.ts'

// A file can hold a thousand pixels in a byte. Past what real images do, they count as work, whether cached or not.
const FREE_PIXELS_A_BYTE = 100
const PIXELS_A_STEP = 100

/** The choices for one image at these widths, from the cache or made now. */
export async function makeCopies(
  image: Original,
  widths: number[],
  { cache, encoders, files }: { cache: DiskCache; encoders: Encoders; files: SiteFiles },
): Promise<Candidate[]> {
  if (!hasFewEnoughPixels(image, files.problems) || widths.length === 0) return []
  const costly = image.width * image.height - FREE_PIXELS_A_BYTE * sizeOfStored(image.file)
  files.budget.work(Math.max(0, costly) / PIXELS_A_STEP, image.place)

  const name = [image.hash, ...widths].join('-')
  let entry = cache.get(name)
  if (!entry) {
    const reply = await encoders.encode({ file: image.file, widths, isGraphic: isGraphic(image) })
    if ('failure' in reply) {
      const cause = `${quote(image.place.file.path)} cannot be resized: ${reply.failure.trim().replace(/\s*\n/g, '; ')}`
      files.problems.warn('bad-image', image.place, cause, 'Copy or export the image again.')
      return []
    }
    entry = cache.set(name, {}, reply.copies)
  }
  return candidatesOf(image, widths, entry.files)
}

function hasFewEnoughPixels({ width, height, place }: Original, problems: Problems): boolean {
  if (width * height <= LIMITS.imagePixels) return true
  const cause = `${quote(place.file.path)} is ${width} by ${height}, more than ${count(LIMITS.imagePixels, 'pixel')}, so it gets no smaller copies`
  problems.warn('bad-image', place, cause, 'Save it smaller.')
  return false
}
