import { urlOf } from '../repository.ts'
import type { Repository, SiteFile } from '../types.ts'
import { createRepository, GitError, type Git, type Setting } from '../git.ts'
import { parseRecord, recordedFolder, type FolderRecord } from './record.ts'
import { MODES, readBlobs, readTree, type Tree } from '../git-objects.ts'

export interface BranchAddress {
  repository: Repository
  name: string
  /** Each commit replaces the branch's history. */
  singleCommit: boolean
}

/** The branch at one moment. */
export interface Tip {
  /** Absent while the branch does not exist. */
  commit?: string
  tree: Tree
  /** By folder. */
  records: Map<string, FolderRecord>
  /** The text of the CNAME file at its root. */
  cname?: string
}

const BOT = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>'

// Records and CNAME are all that most runs read. Only `fetch` is told of the filter, so nothing else fetches on demand.
const SMALL_FILES_ONLY: Setting[] = [
  ['remote.origin.promisor', 'true'],
  ['remote.origin.partialCloneFilter', 'blob:limit=1k'],
]

/** A branch on the server, worked on with git's plumbing in a temporary repository. */
export class RemoteBranch {
  /** What `fetch` last saw. */
  lastTip?: Tip
  private readonly ref: string

  private constructor(
    readonly address: BranchAddress,
    private readonly git: Git,
  ) {
    this.ref = `refs/heads/${address.name}`
  }

  static async open(address: BranchAddress, token: string, emptyFolder: string): Promise<RemoteBranch> {
    return new RemoteBranch(address, await createRepository(emptyFolder, `${urlOf(address.repository)}.git`, token))
  }

  async defaultBranch(): Promise<string | undefined> {
    const listing = await this.git(['ls-remote', '--symref', 'origin', 'HEAD'])
    return /^ref: refs\/heads\/(.+)\tHEAD$/m.exec(listing.toString())?.[1]
  }

  async fetch(): Promise<Tip> {
    // A commit with no parent is pushed with all its files, so they must be here.
    const settings = this.address.singleCommit ? [] : SMALL_FILES_ONLY
    try {
      await this.git(['fetch', '--quiet', '--depth=1', '--no-tags', 'origin', `+${this.ref}:refs/tip`], { settings })
    } catch (error) {
      if (!(error instanceof GitError && /couldn't find remote ref/i.test(error.message))) throw error
      return (this.lastTip = { tree: new Map(), records: new Map() })
    }
    const [commit, tree] = await Promise.all([
      this.git(['rev-parse', 'refs/tip']).then((id) => id.toString().trim()),
      readTree(this.git, 'refs/tip'),
    ])
    return (this.lastTip = { commit, tree, ...(await this.readSmallFiles(tree)) })
  }

  /** The bytes of files of the tip, by id. Those that `fetch` left out are fetched now. */
  async read(ids: string[]): Promise<Buffer[]> {
    const here = await readBlobs(this.git, ids)
    const missing = ids.filter((_, index) => !here[index])
    if (missing.length === 0) return here as Buffer[]
    // As git itself fetches what a partial clone lacks: told of our commit, the server would send nothing.
    const settings: Setting[] = [...SMALL_FILES_ONLY, ['fetch.negotiationAlgorithm', 'noop']]
    const args = ['fetch', '--quiet', '--no-tags', '--no-write-fetch-head', '--filter=blob:none', '--stdin', 'origin']
    await this.git(args, { settings, input: [`${missing.join('\n')}\n`] })
    const blobs = await readBlobs(this.git, ids)
    if (blobs.includes(undefined)) throw new GitError('The server did not send a file of the branch.')
    return blobs as Buffer[]
  }

  /** Makes a commit that is `tip` with files written and removed, and gives its id. */
  async commit(tip: Tip, write: SiteFile[], remove: string[], message: string): Promise<string> {
    const start: string[] = []
    if (tip.commit && this.address.singleCommit) {
      start.push(`M 040000 ${(await this.git(['rev-parse', `${tip.commit}^{tree}`])).toString().trim()} ""\n`)
    } else if (tip.commit) start.push(`from ${tip.commit}\n`)
    function* commands() {
      yield `commit refs/next\nmark :1\ncommitter ${BOT} now\n`
      yield* data(Buffer.from(`${message}\n`))
      yield* start
      for (const path of remove) yield `D ${quote(tip.tree.get(path)!.rawPath)}\n`
      for (const file of write) {
        yield `M ${MODES.file} inline ${quote(Buffer.from(file.path))}\n`
        yield* data(file.read())
      }
      yield '\nget-mark :1\ndone\n'
    }
    const args = ['fast-import', '--quiet', '--force', '--done', '--depth=0', '--date-format=now']
    return (await this.git(args, { input: commands() })).toString().trim()
  }

  /** Moves the branch from `tip` to `commit`. Fails if it has moved meanwhile. */
  async push(tip: Tip, commit: string): Promise<void> {
    // A thin pack is made against the old files, which were not fetched.
    const how = this.address.singleCommit ? `--force-with-lease=${this.ref}:${tip.commit ?? ''}` : '--no-thin'
    await this.git(['push', '--quiet', how, 'origin', `${commit}:${this.ref}`])
  }

  private async readSmallFiles(tree: Tree): Promise<Pick<Tip, 'records' | 'cname'>> {
    const wanted = [...tree].filter(([path]) => path === 'CNAME' || recordedFolder(path) !== undefined)
    const found: Pick<Tip, 'records' | 'cname'> = { records: new Map() }
    const blobs = await readBlobs(
      this.git,
      wanted.map(([, { id }]) => id),
    )
    for (const [index, [path]] of wanted.entries()) {
      const text = blobs[index]?.toString() ?? ''
      if (path === 'CNAME') found.cname = text
      else found.records.set(recordedFolder(path)!, parseRecord(text))
    }
    return found
  }
}

function data(bytes: Buffer): (string | Buffer)[] {
  return [`data ${bytes.length}\n`, bytes, '\n']
}

/** A path as fast-import reads it, whatever bytes it holds. */
function quote(path: Buffer): string {
  const octal = (byte: string) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`
  return `"${path.toString('latin1').replace(/[^ -~]|["\\]/g, octal)}"`
}
