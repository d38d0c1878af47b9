// A stand-in for GitHub on loopback: git, the REST API, artifacts and OIDC, with faults on demand.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { answerBlob, answerTwirp, RUNTIME_TOKEN } from './artifact-service.js'
import { answerGit, BareRepository } from './git-server.js'
import { answerRest, BOT } from './rest.js'

export const REPOSITORY = 'Octo/notes'
export const PAGES_URL = 'https://octo.github.io/notes/'

export class GitHub {
  token = 'ghs_0123456789stand0in0token0123456789ab'
  oidcRequestToken = 'oidc-request-token'
  oidcToken = 'oidc-identity-token'
  user = BOT
  /** The Pages settings; `undefined` turns Pages off. */
  pages = { html_url: PAGES_URL, build_type: 'legacy', source: { branch: 'gh-pages', path: '/' } }
  /** What a deployment goes through, one a poll. */
  statuses = ['syncing_files', 'succeed']
  pulls = []
  /** Names, or entries with a `filename` and its `patch`. */
  changedFiles = []
  /** Pages' builds of the branch, oldest first. */
  builds = []
  reviews = []
  comments = []
  checkRuns = []
  deployments = []
  artifacts = []
  /** `METHOD /path?query` of each request. */
  requests = []
  violations = []
  #faults = []
  #server = createServer((request, response) => this.#serve(request, response))

  /** `root` is an empty folder for the repositories. */
  constructor(root) {
    this.root = root
    this.repository = new BareRepository(root, REPOSITORY)
  }

  async start() {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening')
    this.origin = `http://127.0.0.1:${this.#server.address().port}`
    // The artifact client takes any other host for GitHub Enterprise Server. Git resolves this one by itself.
    this.serverUrl = this.origin.replace('127.0.0.1', 'github.localhost')
    return this
  }

  stop() {
    this.#server.close().closeAllConnections()
  }

  /** What the runner tells an Action about GitHub. */
  get env() {
    return {
      GITHUB_SERVER_URL: this.serverUrl,
      GITHUB_API_URL: `${this.origin}/api`,
      GITHUB_REPOSITORY: REPOSITORY,
      ACTIONS_RESULTS_URL: this.origin,
      ACTIONS_RUNTIME_TOKEN: RUNTIME_TOKEN,
      ACTIONS_ID_TOKEN_REQUEST_URL: `${this.origin}/oidc?api-version=2.0`,
      ACTIONS_ID_TOKEN_REQUEST_TOKEN: this.oidcRequestToken,
    }
  }

  /**
   * Answers the next `times` requests that match with `reply`: an object as in `#serve`, `'drop'` to break the
   * connection, or a function that gives one of those and may call its argument for the usual answer.
   */
  fault(pattern, reply, times = Infinity) {
    this.#faults.push({ pattern, reply, times })
  }

  requested(pattern) {
    return this.requests.filter((line) => pattern.test(line))
  }

  async #serve(request, response) {
    const { method, headers } = request
    const line = `${method} ${request.url}`
    this.requests.push(line)
    try {
      const body = await buffer(request)
      const usual = () => this.#answer({ method, headers, body, url: new URL(request.url, this.origin) })
      const { reply = usual } = this.#faults.find((fault) => fault.pattern.test(line) && fault.times-- > 0) ?? {}
      const answer = typeof reply === 'function' ? await reply(usual) : reply
      if (answer === 'drop') return request.socket.destroy()
      const { status, json, bytes } = answer
      response.writeHead(status, { ...(json && { 'content-type': 'application/json' }), ...answer.headers })
      response.end(json ? JSON.stringify(json) : bytes)
    } catch (error) {
      if (error.code !== 'ECONNRESET') this.violations.push(`${line}: ${error.stack}`)
      request.socket.destroy()
    }
  }

  #answer(request) {
    const service = request.url.pathname.split('/')[1]
    if (service === 'api') return answerRest(this, request)
    if (service === 'twirp') return answerTwirp(this, request)
    if (service === 'blob') return answerBlob(this, request)
    if (service !== 'oidc') return answerGit(this.root, this.token, request)
    const isAllowed = request.headers.authorization === `Bearer ${this.oidcRequestToken}`
    return isAllowed ? { status: 200, json: { value: this.oidcToken } } : { status: 401 }
  }
}

export const FORBIDDEN = { status: 403, json: { message: 'Resource not accessible by integration' } }
export const SERVER_ERROR = { status: 502, json: { message: 'Server Error' } }
export const RATE_LIMITED = {
  status: 403,
  headers: { 'retry-after': '1' },
  json: { message: 'You have exceeded a secondary rate limit.' },
}
export const PUSH = /^POST .*git-receive-pack/
