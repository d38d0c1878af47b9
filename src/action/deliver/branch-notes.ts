import type { Changes } from '../../publish/branch/changes.ts'
import type { Published } from '../../publish/branch/write-folder.ts'
import { printable } from '../../source/diagnostic.ts'
import { count } from '../../source/quantities.ts'
import { log } from '../log.ts'
import type { Delivered } from './delivered.ts'

/** What became of a write to `folder` of `branch`. A dry run's files go to the log. */
export function describePublished(published: Published, branch: string, folder: string): Delivered {
  const place = folder ? `\`${folder}\` on \`${branch}\`` : `\`${branch}\``
  switch (published.state) {
    case 'superseded':
      return {
        notes: [
          `Nothing is published: a later run (${published.by}) has already put a newer site in ${place}.`,
          'If the repository has moved to a host with lower run ids, re-run this job once.',
        ],
      }
    case 'unwanted':
      return { notes: ['No preview: the pull request has been closed.'] }
    case 'unchanged':
      return { commit: published.commit, notes: [`Nothing changed in ${place}, so there is no new commit.`] }
    case 'dry-run':
      logChanges(published.changes)
      return {
        changed: true,
        notes: [`Dry run: nothing is pushed. In ${place} there would be ${tally(published.changes)}.`],
      }
    case 'pushed':
      return {
        changed: true,
        commit: published.commit,
        notes: [`Pushed ${published.commit?.slice(0, 7)} to ${place}: ${tally(published.changes)}.`],
      }
  }
}

function tally({ added, changed, removed }: Changes): string {
  return `${count(added.length, 'file')} added, ${changed.length} changed, ${removed.length} removed`
}

function logChanges({ added, changed, removed }: Changes): void {
  const lines = [
    ...added.map(({ path }) => `Would add ${path}`),
    ...changed.map(({ path }) => `Would change ${path}`),
    ...removed.map((path) => `Would remove ${path}`),
  ]
  log.info(lines.map(printable).join('\n'))
}
