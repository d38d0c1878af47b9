import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join } from 'node:path'

/**
 * Gives a file new bytes and keeps its owner, mode and hard links. `false` where it no longer holds `expected`. It goes by
 * way of a new file, so that a full disk or a kill cannot leave half of one.
 */
export function replaceFile(path: string, expected: Buffer, bytes: Buffer): boolean {
  accessSync(path, constants.W_OK)
  const { uid, gid, mode, nlink } = statSync(path)
  const staged = join(dirname(path), `.${basename(path).slice(0, 50)}.goo-fix-${process.pid}`)
  try {
    writeFileSync(staged, bytes, { flag: 'wx', mode: 0o600 })
    const canStandIn = nlink === 1 && giveTo(staged, uid, gid)
    chmodSync(staged, mode)
    if (!readFileSync(path).equals(expected)) return false
    if (canStandIn) renameSync(staged, path)
    else {
      // The room that it took is then free for the file itself.
      rmSync(staged)
      writeFileSync(path, bytes)
    }
    return true
  } finally {
    rmSync(staged, { force: true })
  }
}

/** Only root may give a file to another user. */
function giveTo(path: string, uid: number, gid: number): boolean {
  try {
    chownSync(path, uid, gid)
    return true
  } catch {
    return false
  }
}
