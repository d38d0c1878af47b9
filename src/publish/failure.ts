/** A foreseen reason to stop. Its message gives the cause and the way out, and is shown as it is. */
export class Failure extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
