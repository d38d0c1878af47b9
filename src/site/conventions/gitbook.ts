import type { Conventions } from './types.ts'

export const gitbook: Conventions = {
  uploads: /(^|\/)\.gitbook\/assets\//,
}
