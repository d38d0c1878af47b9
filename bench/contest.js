import { join } from 'node:path'
import { against, race, timed } from './measure.js'

/**
 * The rows for one site, which Goo and its peers build in turns. `make` writes it for Goo. Each of `peers` is
 * `{ tool, make, args, atMost }`, and is left out if its tool is missing. All must write at least `pages` pages.
 */
export function contest({ scratch, cli, beside }, { name, rounds, pages, make, peers }) {
  const folder = join(scratch, name.replace(/\W+/g, '-').slice(0, 100))
  const goo = (program) => ({ make, program: process.execPath, args: [program, 'build'] })
  const others = [
    ...peers.filter(({ tool }) => tool).map((each) => ({ ...each.tool, ...each })),
    ...(beside ? [{ ...goo(beside), name: 'the other bundle', atMost: 1 }] : []),
  ]
  if (others.length === 0) return []
  const [ours, ...theirs] = race(
    rounds,
    [goo(cli), ...others].map(({ make, program, args }, number) => {
      const cwd = join(folder, String(number))
      make(cwd)
      return { cwd, pages, run: () => timed(program, args, { cwd }) }
    }),
  )
  return others.map((other, at) => against(`${name}, against ${other.name}`, ours, theirs[at], other.atMost))
}
