/** One `goo` command. Its file is loaded only when it runs or its help is shown. */
export interface Command {
  /** What follows `goo NAME` in the help. */
  usage: string
  summary: string
  /** By name, without `--`. A flag with a `value` (its name in the help) takes one. */
  flags: Record<string, Flag>
  maxPositionals: number
  /** Resolves to the exit status, and the process then ends. */
  run(args: Arguments): Promise<number>
}

export interface Flag {
  help: string
  value?: string
  /** The value that it has when given none. */
  bare?: string
}

export interface Arguments {
  positionals: string[]
  has(flag: string): boolean
  /** The last value given. */
  value(flag: string): string | undefined
  values(flag: string): string[]
}

/** Wrong usage: the message is printed, and the exit status is 2. */
export class UsageError extends Error {}
