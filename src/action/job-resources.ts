import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Api } from '../publish/api.ts'
import { Failure } from '../publish/failure.ts'
import { urlOf } from '../publish/repository.ts'
import type { GitHubContext } from './github-context.ts'
import type { Inputs } from './inputs.ts'
import { log } from './log.ts'
import { sourceRepositories, type SourceRepository } from './source-repository.ts'

/** One run's inputs and context, with what its steps borrow: the REST client and scratch folders. */
export class Job {
  private client?: Promise<Api>
  private readonly scratchFolders: string[] = []
  /** Which repository holds a folder of the workspace. */
  readonly repositoryOf: (folder: string) => Promise<SourceRepository>

  constructor(
    readonly inputs: Inputs,
    readonly context: GitHubContext,
  ) {
    this.repositoryOf = sourceRepositories(context)
  }

  get runUrl(): string {
    return `${urlOf(this.context.repository)}/actions/runs/${this.context.run.id}`
  }

  /** The REST client, loaded at first use. */
  async api(): Promise<Api> {
    const { apiUrl } = this.context
    const { token } = this.inputs
    if (!token) throw new Failure('the `token` input is empty')
    if (!apiUrl) throw new Failure('GITHUB_API_URL is not set')
    return (this.client ??= import('../publish/api.ts').then(({ createApi }) => createApi(apiUrl, token, log)))
  }

  /** Fails unless the run has what publishing to a branch or to Pages needs. */
  requireGitHub(): void {
    const { repository, apiUrl } = this.context
    const mode = `\`publish: ${this.inputs.publish}\``
    if (!this.inputs.token) {
      throw new Failure(`${mode} needs a token, and the \`token\` input is empty. Check that its secret exists.`)
    }
    const variables = {
      GITHUB_SERVER_URL: repository.serverUrl,
      GITHUB_API_URL: apiUrl,
      GITHUB_REPOSITORY: repository.name,
    }
    const missing = Object.entries(variables).find(([, value]) => !value)
    if (missing) throw new Failure(`${mode} needs ${missing[0]}, which GitHub's runner sets.`)
  }

  /** An empty folder that lasts until `cleanUp`. */
  scratch(): string {
    mkdirSync(this.context.tempDir, { recursive: true })
    const folder = mkdtempSync(join(this.context.tempDir, 'goo-'))
    this.scratchFolders.push(folder)
    return folder
  }

  cleanUp(): void {
    for (const folder of this.scratchFolders) rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  }
}
