const ORIENTATION = 0x0112
export const EXIF_MARK = 'Exif\0\0'

/** The orientation in a block of EXIF data. 1, upright, where it has none or cannot be read. */
export function orientationIn(block: Buffer): number {
  const tiff = block.toString('latin1', 0, 6) === EXIF_MARK ? block.subarray(6) : block
  const read = (at: number, length: number) =>
    at + length > tiff.length ? 0 : tiff[0] === 0x49 ? tiff.readUIntLE(at, length) : tiff.readUIntBE(at, length)
  const directory = read(4, 4)
  for (let entry = 0; entry < read(directory, 2); entry++) {
    const at = directory + 2 + 12 * entry
    const value = read(at + 8, 2)
    if (read(at, 2) === ORIENTATION && value >= 1 && value <= 8) return value
  }
  return 1
}

/** EXIF data that holds an orientation and nothing else. */
export function exifWith(orientation: number): Buffer {
  const header = [0x4d, 0x4d, 0, 42, 0, 0, 0, 8]
  const entry = [ORIENTATION >> 8, ORIENTATION & 0xff, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0]
  return Buffer.from([...header, 0, 1, ...entry, 0, 0, 0, 0])
}
