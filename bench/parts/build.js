// Cold builds, against Hugo and Eleventy and against each other.
import { dirname, join } from 'node:path'
import { contest } from '../contest.js'
import { against, megabytes, race, timed, weighed } from '../measure.js'
import { eleventy, hugo } from '../peers.js'
import { makeBlog, makeEleventySite, makeHugoSite, makeSite, writeTree } from '../sites.js'

export default function (bench) {
  const { scratch, cli } = bench
  const contender = (name, make, pages, run) => {
    const cwd = make(join(scratch, `${name}-${pages}`), pages)
    return { cwd, pages, run: () => run(cwd) }
  }
  const goo = (pages, make = makeSite) => contender(make.name, make, pages, (cwd) => weighed([cli, 'build'], { cwd }))
  const smallSites = (peer) => {
    const [byCli, byAction, theirs] = race(11, [
      goo(20),
      contender('action', makeSite, 20, (cwd) =>
        timed(process.execPath, [join(dirname(cli), 'index.js')], { cwd, env: runnerFor(cwd, scratch) }),
      ),
      contender('eleventy', makeEleventySite, 20, (cwd) => timed(process.execPath, [peer.program, '--quiet'], { cwd })),
    ])
    return [
      against(`20 posts by the CLI, against ${peer.name}`, byCli, theirs, 1),
      against(`20 posts by the Action, against ${peer.name}`, byAction, theirs, 1),
    ]
  }

  const peer = eleventy()
  const small = peer ? smallSites(peer) : []
  const generated = contest(bench, {
    name: '1,000 generated posts',
    rounds: 7,
    pages: 1000,
    make: (site) => makeSite(site, 1000),
    peers: [{ tool: hugo(), make: (site) => makeHugoSite(site, 1000), args: ['--logLevel', 'error'], atMost: 0.5 }],
  })
  const thousand = goo(1000)
  const [plain, blog] = race(7, [thousand, goo(1000, makeBlog)])
  const [base, huge] = race(3, [thousand, goo(10_000)])

  return [
    ...generated,
    ...small,
    against('1,000 posts with listing, tags, feed and neighbours, against plain', blog, plain, 1.3),
    against('10,000 posts, against 1,000', huge, base, 11),
    {
      name: 'Memory for 10,000 posts, against 1 GB',
      measured: `${megabytes(huge.memory)} (1,000 posts: ${megabytes(plain.memory)})`,
      ratio: huge.memory / 1e9,
      atMost: 1,
    },
  ]
}

/** What a runner gives a step with `publish: none`. Nothing listens at its URLs. */
function runnerFor(workspace, scratch) {
  const temp = writeTree(join(scratch, 'runner'), { 'event.json': '{}', output: '', summary: '' })
  return {
    GITHUB_WORKSPACE: workspace,
    GITHUB_EVENT_NAME: 'push',
    GITHUB_EVENT_PATH: join(temp, 'event.json'),
    GITHUB_OUTPUT: join(temp, 'output'),
    GITHUB_STEP_SUMMARY: join(temp, 'summary'),
    GITHUB_REPOSITORY: 'owner/site',
    GITHUB_SERVER_URL: 'http://127.0.0.1:9',
    GITHUB_API_URL: 'http://127.0.0.1:9',
    RUNNER_TEMP: temp,
    INPUT_PUBLISH: 'none',
  }
}
