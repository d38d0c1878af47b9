import { explainApiError, statusOf } from '../../publish/api-error.ts'
import { keptTest, type OwnedFolder } from '../../publish/branch/changes.ts'
import type { Tip } from '../../publish/branch/remote-branch.ts'
import { joinPath, pathBelow } from '../../publish/paths.ts'
import { ownerAndRepo } from '../../publish/repository.ts'
import type { Job } from '../job-resources.ts'
import { log } from '../log.ts'

// The most requests of a run: lists of the latest 100 pull requests, then questions about older ones.
const MOST_LISTS = 3
const MOST_ASKED = 10

/** The previews of pull requests that closed with no run to remove them: in conflict, or with the workflow off. */
export class ClosedPreviews {
  /** The pull requests whose files `filesIn` last gave. */
  numbers: number[] = []
  /** For each, the run that had written its preview when GitHub said that it was closed. */
  private closed?: Map<number, bigint>

  constructor(
    private readonly job: Job,
    private readonly production: OwnedFolder,
  ) {}

  async filesIn({ tree, records }: Tip): Promise<string[]> {
    const previews = joinPath(this.job.inputs.targetDir, this.job.inputs.previewDir)
    const numberOf = (path: string) => Number(/^pr-([1-9]\d{0,9})\//.exec(pathBelow(previews, path) ?? '')?.[1])
    const recordOf = (number: number) => records.get(`${previews}/pr-${number}`)
    const files = [...tree.keys()].filter((path) => recordOf(numberOf(path)))
    const kept = new Set(files.filter(keptTest(this.production)).map(numberOf))
    const candidates = [...new Set(files.map(numberOf))].filter((number) => !kept.has(number))
    this.closed ??= new Map((await this.closedAmong(candidates)).map((number) => [number, recordOf(number)!.runId]))
    // One that has been written again since was reopened.
    this.numbers = candidates.filter((number) => this.closed!.get(number) === recordOf(number)!.runId)
    return files.filter((path) => this.numbers.includes(numberOf(path)))
  }

  private async closedAmong(numbers: number[]): Promise<number[]> {
    if (numbers.length === 0) return []
    const states = new Map<number, string | undefined>()
    const unknown = () => numbers.filter((number) => !states.has(number))
    const request = { ...ownerAndRepo(this.job.context.repository), request: { retries: 0 } }
    try {
      const { pulls } = (await this.job.api()).rest
      for (let page = 1; page <= MOST_LISTS && unknown().length > MOST_ASKED; page++) {
        const { data } = await pulls.list({ ...request, state: 'all', per_page: 100, page })
        for (const { number, state } of data) states.set(number, state)
        if (data.length < 100) break
      }
      // Each run starts elsewhere, so that old ones which stay open do not use up every run's questions.
      const older = unknown()
      const start = Number((this.job.context.run.id * BigInt(MOST_ASKED)) % BigInt(older.length || 1))
      for (const number of [...older.slice(start), ...older.slice(0, start)].slice(0, MOST_ASKED)) {
        const reply = await pulls.get({ ...request, pull_number: number }).catch((error: unknown) => {
          if (statusOf(error) !== 404) throw error
        })
        states.set(number, reply?.data.state)
      }
    } catch (error) {
      log.info(explainApiError('ask which previews are of closed pull requests', error, 'pull-requests: read'))
    }
    return numbers.filter((number) => states.get(number) === 'closed')
  }
}
