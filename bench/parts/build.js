// Cold builds, against Hugo and Eleventy and against each other.
import { dirname, join } from 'node:path'
import { against, megabytes, race, seconds, timed, weighed } from '../measure.js'
import { eleventy, hugoVersion } from '../peers.js'
import { makeBlog, makeEleventySite, makeHugoSite, writeTree } from '../sites.js'

export default function ({ scratch, makeSite, cli }) {
  const peer = eleventy()
  const hugoName = `Hugo ${hugoVersion()}`
  const contender = (name, make, pages, run) => {
    const cwd = make(join(scratch, `${name}-${pages}`), pages)
    return { cwd, pages, run: () => run(cwd) }
  }
  const goo = (pages, make = makeSite) => contender(make.name, make, pages, (cwd) => weighed([cli, 'build'], { cwd }))
  const hugo = (pages) => contender('hugo', makeHugoSite, pages, (cwd) => timed('hugo', ['--quiet'], { cwd }))
  const action = contender('action', makeSite, 20, (cwd) =>
    timed(process.execPath, [join(dirname(cli), 'index.js')], { cwd, env: runnerFor(cwd, scratch) }),
  )

  const [small, smallAction, smallHugo, smallEleventy] = race(11, [
    goo(20),
    action,
    hugo(20),
    contender('eleventy', makeEleventySite, 20, (cwd) => timed(process.execPath, [peer.program, '--quiet'], { cwd })),
  ])
  const thousand = goo(1000)
  const [plain, plainHugo, blog] = race(11, [thousand, hugo(1000), goo(1000, makeBlog)])
  const [base, huge] = race(3, [thousand, goo(10_000)])

  return [
    against(`1,000 generated posts, against ${hugoName}`, plain, plainHugo, 0.62),
    against(
      `20 posts by the CLI, against Eleventy ${peer.version}`,
      small,
      smallEleventy,
      1,
      ` (Hugo: ${seconds(smallHugo.ms)})`,
    ),
    against(`20 posts by the Action, against Eleventy ${peer.version}`, smallAction, smallEleventy, 1),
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
