/** A pack could not be made or extracted. The message is for the user. */
export class PackError extends Error {}

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ENOENT: 'it does not exist',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a file stands where a folder is needed',
  EEXIST: 'a file is in the way',
  ENAMETOOLONG: 'its name is too long',
}

/** Turns a failure of the file system into a `PackError` that begins with `failure`. Any other is left as it is. */
export function explained(error: unknown, failure: string): unknown {
  const { syscall, code = '' } = error as NodeJS.ErrnoException
  return syscall ? new PackError(`${failure}: ${CAUSES[code] ?? code}.`) : error
}
