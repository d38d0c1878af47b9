// The toolkit reads these from the environment, so they go back there while it needs them.
const RUNNER_SECRETS = ['ACTIONS_RUNTIME_TOKEN', 'ACTIONS_ID_TOKEN_REQUEST_TOKEN', 'ACTIONS_ID_TOKEN_REQUEST_URL']
const TOKENS = ['INPUT_TOKEN', 'GITHUB_TOKEN', 'GH_TOKEN', 'GH_ENTERPRISE_TOKEN', 'GITHUB_ENTERPRISE_TOKEN']

// A shorter value is no credential, and would be found in innocent text.
const SHORTEST_SECRET = 8

const runnerSecrets = new Map<string, string>()
let secrets: string[] = []

/** Takes GitHub's tokens out of the environment, with every variable that holds a copy of one. */
export function hideSecrets(): void {
  const { env } = process
  const names = [...TOKENS, ...RUNNER_SECRETS]
  const tokens = names.flatMap((name) => (name.endsWith('_TOKEN') && env[name]?.trim()) || [])
  const base64 = (text: string) => Buffer.from(text).toString('base64').replace(/=+$/, '')
  secrets = tokens
    .filter((token) => token.length >= SHORTEST_SECRET)
    .flatMap((token) => [token, base64(`x-access-token:${token}`), base64(token)])
  for (const [name, value = ''] of Object.entries(env)) {
    if (RUNNER_SECRETS.includes(name)) runnerSecrets.set(name, value)
    if (names.includes(name) || secrets.some((secret) => value.includes(secret))) delete env[name]
  }
}

export async function withRunnerSecrets<T>(work: () => Promise<T>): Promise<T> {
  for (const [name, value] of runnerSecrets) process.env[name] = value
  try {
    return await work()
  } finally {
    for (const name of runnerSecrets.keys()) delete process.env[name]
  }
}

export function redact(text: string): string {
  return secrets.reduce((redacted, secret) => redacted.replaceAll(secret, '***'), text)
}
