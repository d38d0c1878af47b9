import type { Command } from './command.ts'

type Load = (name: string) => Promise<Command>

export const helpCommand = (names: string[], load: Load): Command => ({
  usage: '[command]',
  summary: 'Show the commands, or the flags of one',
  flags: {},
  maxPositionals: 1,
  async run({ positionals: [name] }) {
    console.log(name === undefined ? await overview(names, load) : details(name, await load(name)))
    return 0
  },
})

async function overview(names: string[], load: Load): Promise<string> {
  const rows: [string, string][] = []
  for (const name of names) {
    const { usage, summary } = await load(name)
    rows.push([`goo ${name} ${usage}`, summary])
  }
  rows.push(['goo --version', 'Show the version'])
  return `Usage: goo <command>\n\n${columns(rows)}\n\nExit status: 0 done, 1 the site has errors, 2 wrong usage.`
}

function details(name: string, { usage, summary, flags }: Command): string {
  const rows = Object.entries(flags).map(([flag, { value, help }]): [string, string] => [
    `--${flag} ${value ?? ''}`,
    help,
  ])
  return [`Usage: goo ${name} ${usage}`, `${summary}.`, columns(rows)].join('\n\n').trimEnd()
}

function columns(rows: [string, string][]): string {
  const width = Math.max(0, ...rows.map(([left]) => left.length))
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n')
}
