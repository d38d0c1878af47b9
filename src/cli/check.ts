import type { Command } from './command.ts'
import { BUILD_FLAGS, runBuild } from './run-build.ts'

export const command: Command = {
  usage: '[site.yaml]',
  summary: 'Report what a build would, and write nothing',
  flags: { ...BUILD_FLAGS, fix: { help: 'Correct the sources where there is one sensible correction' } },
  maxPositionals: 1,
  run: (args) => runBuild(args, false),
}
