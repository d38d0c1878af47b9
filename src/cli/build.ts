import type { Command } from './command.ts'
import { BUILD_FLAGS, runBuild } from './run-build.ts'

export const command: Command = {
  usage: '[site.yaml]',
  summary: 'Build the site into its output folder',
  flags: BUILD_FLAGS,
  maxPositionals: 1,
  run: (args) => runBuild(args, true),
}
