import { setTimeout as sleep } from 'node:timers/promises'
import { Failure } from '../failure.ts'
import type { Log } from '../types.ts'
import { GitError } from '../git.ts'
import type { BranchAddress } from './remote-branch.ts'

// A race is lost only when another run wins, so many tries are worth it. Other faults get few.
const MOST_TRIES = { race: 25, fault: 5 }
const LONGEST_PAUSE_MILLISECONDS = 20_000
const LOST_RACE =
  /fetch first|non-fast-forward|stale info|cannot lock ref|failed to (update ref|lock)|incorrect old value|reference already exists|shallow update/i

/** Runs `work` from its start until git has no fault, with back-off. A refusal that will not pass ends it at once. */
export async function withRetries<T>(branch: BranchAddress, log: Log, work: () => Promise<T>): Promise<T> {
  const tries = { race: 0, fault: 0 }
  for (;;) {
    const started = performance.now()
    try {
      return await work()
    } catch (error) {
      if (!(error instanceof GitError)) throw error
      const said = `Git said:\n${essentials(error.message)}`
      const refusal = explainRefusal(error.message, branch)
      if (refusal) throw new Failure(`${refusal}\n${said}`)
      const kind = LOST_RACE.test(error.message) ? 'race' : 'fault'
      if (++tries[kind] >= MOST_TRIES[kind]) {
        const cure = kind === 'race' ? 'Set `concurrency`, so that fewer runs push at once.' : 'Run the job again.'
        throw new Failure(`Could not publish to \`${branch.name}\` in ${tries[kind]} tries. ${cure}\n${said}`)
      }
      log.info(kind === 'race' ? 'The branch has moved. Starting again from its new tip.' : `Trying again. ${said}`)
      await sleep(kind === 'race' ? racePause(tries.race, performance.now() - started) : 250 * 2 ** tries.fault)
    }
  }
}

/** Racing runs miss each other only if they spread over several times what one try takes. */
function racePause(lost: number, tryMilliseconds: number): number {
  const spread = Math.max(100, tryMilliseconds) * Math.min(2 ** lost, 6)
  return Math.random() * Math.min(spread, LONGEST_PAUSE_MILLISECONDS)
}

function essentials(printed: string): string {
  const lines = printed.split(/[\r\n]+/).map((line) => line.trim())
  return lines
    .filter((line) => !/^(hint:|remote:$|$|warning: filtering)/.test(line))
    .slice(0, 20)
    .join('\n')
}

function explainRefusal(printed: string, { repository, name, singleCommit }: BranchAddress): string | undefined {
  const otherToken = 'For another repository, set `token` to one that can write there: `github.token` cannot.'
  const grant = `Add \`contents: write\` to the job's \`permissions\`. ${otherToken}`
  // An older git ignores the settings in its environment, the remote among them.
  if (/'origin' does not appear/.test(printed)) return 'This git is too old. Install git 2.32 or later on the runner.'
  if (/GH001|exceeds GitHub's file size limit/.test(printed)) {
    return 'GitHub refuses a file over 100 MB. Make it smaller, host it elsewhere, or use `publish: pages`.'
  }
  if (/push cannot contain secrets|GH009/i.test(printed)) {
    return "GitHub's push protection found a secret in the site. Remove it from the sources."
  }
  if (/refusing to allow .* workflow/i.test(printed)) {
    return 'The token may not change `.github/workflows` on the branch. Take it out of the site, or add it to `keep`.'
  }
  if (/GH006|GH013|protected branch|rule violations|denying non-fast-forward/i.test(printed)) {
    const force = singleCommit ? ' `single-commit` also needs force pushes to be allowed.' : ''
    return (
      `\`${name}\` is a protected branch of ${repository.name}. In its protection rule or ruleset, let this token ` +
      `push; or choose another \`branch\`, or \`publish: pages\`.${force}`
    )
  }
  if (/rate limit/i.test(printed)) return undefined
  if (/(error:|HTTP) 403|Permission to .* denied|Write access to repository not granted/i.test(printed)) {
    return `The token may not write to ${repository.name}. ${grant}`
  }
  if (/(error:|HTTP) 401|could not read Username|Authentication failed/i.test(printed)) {
    return `${repository.name} did not accept the token. Check that \`token\` has not expired. ${grant}`
  }
  if (/repository .*not found/i.test(printed)) {
    return `${repository.name} does not exist, or the token cannot see it. Check \`repository\`. ${grant}`
  }
  return undefined
}
