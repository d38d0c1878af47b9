const ORIENTATION = 0x0112
/** The camera's make, its model, and the directory of GPS data. */
const CAMERA_TAGS = [0x010f, 0x0110, 0x8825]
const TIFF_MARKS = ['II*\0', 'MM\0*']
const MOST_BLOCKS = 16
export const EXIF_MARK = 'Exif\0\0'

/** The tags of the first directory, each with its value read as a short number. */
function tagsIn(tiff: Buffer): Map<number, number> {
  const read = (at: number, length: number) =>
    at + length > tiff.length ? 0 : tiff[0] === 0x49 ? tiff.readUIntLE(at, length) : tiff.readUIntBE(at, length)
  const directory = read(4, 4)
  const entries = Array.from({ length: read(directory, 2) }, (_, entry) => directory + 2 + 12 * entry)
  // Of a tag that is there twice, the first counts.
  return new Map(entries.reverse().map((at) => [read(at, 2), read(at + 8, 2)]))
}

/** The orientation in a block of EXIF data. 1, upright, where it has none or cannot be read. */
export function orientationIn(block: Buffer): number {
  const tiff = block.toString('latin1', 0, 6) === EXIF_MARK ? block.subarray(6) : block
  const value = tagsIn(tiff).get(ORIENTATION) ?? 1
  return value >= 1 && value <= 8 ? value : 1
}

/** Whether a file of any format holds EXIF data that names a camera or a place. */
export function holdsCameraData(bytes: Buffer): boolean {
  return TIFF_MARKS.some((mark) => {
    for (let at = bytes.indexOf(mark), tries = 0; at >= 0 && tries < MOST_BLOCKS; at = bytes.indexOf(mark, at + 1)) {
      const tags = tagsIn(bytes.subarray(at))
      if (CAMERA_TAGS.some((tag) => tags.has(tag))) return true
      tries++
    }
    return false
  })
}

/** EXIF data that holds an orientation and nothing else. */
export function exifWith(orientation: number): Buffer {
  const header = [0x4d, 0x4d, 0, 42, 0, 0, 0, 8]
  const entry = [ORIENTATION >> 8, ORIENTATION & 0xff, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0]
  return Buffer.from([...header, 0, 1, ...entry, 0, 0, 0, 0])
}
