import { mayBeLfsPointer, readLfsPointer } from '../../source/lfs.ts'
import { LIMITS } from '../../source/limits.ts'
import { readFailure } from '../../source/locator.ts'
import { quote } from '../../source/problems.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import type { Place } from '../../source/source-file.ts'
import { bytesOfStored, sizeOfStored, type DiskCache, type Stored } from './disk-cache.ts'
import { holdsCameraData } from './formats/exif.ts'
import { readImage } from './formats/read-image.ts'
import type { ImageFacts } from './formats/types.ts'

export interface Original extends ImageFacts {
  hash: string
  /** What is published: the file without its location and camera data. */
  file: Stored
  /** The start of its source, for diagnostics. */
  place: Place
}

/** Reads an image, or the cache's record of it. `undefined` for a file that is no image, which is reported. */
export function readOriginal(given: Stored, place: Place, cache: DiskCache, files: SiteFiles): Original | undefined {
  const { problems } = files
  const name = quote(place.file.path)
  const size = sizeOfStored(given)
  if (size > LIMITS.imageBytes) {
    const cause = `${name} is larger than ${LIMITS.imageBytes / 2 ** 20} MiB, so its camera data cannot be removed`
    return problems.error('too-large', place, cause, 'Save it smaller.')
  }
  let found
  try {
    // That has a warning of its own.
    if (mayBeLfsPointer(size) && readLfsPointer(bytesOfStored(given))) return undefined
    found = lookUp(given, cache)
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error
    return files.report(readFailure(error, name), place)
  }
  if (!found) {
    const cause = `${name} is not the JPEG, PNG or WebP image that its name says, so any camera data stays in it`
    return problems.warn('bad-image', place, cause, 'Export it in one of those formats, or correct its extension.')
  }
  if (found.isDamaged)
    problems.warn('bad-image', place, `${name} is cut off or damaged`, 'Copy or export the image again.')
  return { place, ...found }
}

/** For a photo in a format that is published as it is. */
export function warnOfCameraData(file: Stored, place: Place, cache: DiskCache, files: SiteFiles): void {
  if (sizeOfStored(file) > LIMITS.imageBytes) return
  const name = quote(place.file.path)
  try {
    const key = `${cache.hashOf(file)}-camera`
    const { facts } = cache.get(key) ?? cache.set(key, { hasCameraData: holdsCameraData(bytesOfStored(file)) }, {})
    if (!facts.hasCameraData) return
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error
    return files.report(readFailure(error, name), place)
  }
  const cause = `${name} is published with its camera data, which may say where it was taken`
  files.problems.warn(
    'bad-image',
    place,
    cause,
    'Export it as JPEG, PNG or WebP, which lose that data, or remove the data.',
  )
}

function lookUp(given: Stored, cache: DiskCache): Omit<Original, 'place'> | undefined {
  const hash = cache.hashOf(given)
  let entry = cache.get(hash)
  if (!entry) {
    const bytes = bytesOfStored(given)
    const image = readImage(bytes)
    if (!image) return undefined
    entry = cache.set(hash, { ...image.facts }, image.stripped === bytes ? {} : { stripped: image.stripped })
  }
  const { width, height, isLossless, isUncopyable, isDamaged } = entry.facts as unknown as ImageFacts
  return { width, height, isLossless, isUncopyable, isDamaged, hash, file: entry.files.stripped ?? given }
}
