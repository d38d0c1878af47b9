// Cold builds of text that people wrote, against Hugo.
import { join } from 'node:path'
import { against, race, timed } from '../measure.js'
import { hugoVersion } from '../peers.js'
import { asPosts, folderOfText, readmes } from '../real-text.js'
import { makeHugoSite, writeTree } from '../sites.js'

export default function ({ scratch, makeSite, cli, folders }) {
  const hugo = `Hugo ${hugoVersion()}`
  const inputs = [
    { ...readmes(), rounds: 5, atMost: 0.9 },
    ...folders.map((folder) => ({ ...folderOfText(folder), rounds: 11, atMost: 1.2 })),
  ]
  return inputs.map(({ name, files, rounds, atMost }, number) => {
    const contender = (make, posts, program, args) => {
      const cwd = writeTree(make(join(scratch, `${make.name}-${number}`), 0), asPosts(files, posts))
      return { cwd, pages: files.length, run: () => timed(program, args, { cwd }) }
    }
    const [ours, theirs] = race(rounds, [
      contender(makeSite, 'posts', process.execPath, [cli, 'build']),
      contender(makeHugoSite, 'content/posts', 'hugo', ['--quiet']),
    ])
    return against(`${name}, against ${hugo}`, ours, theirs, atMost)
  })
}
