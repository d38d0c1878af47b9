// The part of GitHub's REST API that the Action uses.
import { operation } from './openapi.js'

const REPO = '/repos/{owner}/{repo}'
const NOT_FOUND = [404, { message: 'Not Found' }]
export const BOT = { login: 'github-actions[bot]', type: 'Bot' }

/** Route → what it does to the stand-in's state, and its status and reply. */
const ROUTES = {
  'GET /user': ({ user }) =>
    user.type === 'Bot' ? [403, { message: 'Resource not accessible by integration' }] : [200, user],
  [`GET ${REPO}/pages`]: ({ pages }) => (pages ? [200, pages] : NOT_FOUND),
  [`POST ${REPO}/pages/builds`]: ({ builds, repository, pages }) => {
    builds.push({ status: 'queued', commit: repository.tip(pages?.source?.branch) })
    return [201, { status: 'queued' }]
  },
  [`GET ${REPO}/pages/builds/latest`]: ({ builds }) => (builds.length > 0 ? [200, builds.at(-1)] : NOT_FOUND),
  [`POST ${REPO}/pages/deployments`]: (github, { body }) => {
    if (!github.pages) return NOT_FOUND
    if (body.oidc_token !== github.oidcToken) return [400, { message: 'Invalid OIDC token' }]
    github.deployments.push(body)
    return [200, { id: 'd1', page_url: github.pages.html_url }]
  },
  [`GET ${REPO}/pages/deployments/{pages_deployment_id}`]: ({ statuses, deployments }, { id }) =>
    id === 'd1' || deployments.some(({ pages_build_version }) => pages_build_version === id)
      ? [200, { status: statuses.length > 1 ? statuses.shift() : statuses[0] }]
      : NOT_FOUND,
  [`POST ${REPO}/pages/deployments/{pages_deployment_id}/cancel`]: (_, { id }) => (id === 'd1' ? [204] : NOT_FOUND),
  [`GET ${REPO}/pulls`]: ({ pulls }, { query }) => {
    const label = ({ head }) => `${head.repo.full_name.split('/')[0]}:${head.ref}`
    const hasState = ({ state }) => [state, 'all'].includes(query.state ?? 'open')
    return [200, pulls.filter((pull) => hasState(pull) && (!query.head || label(pull) === query.head))]
  },
  [`GET ${REPO}/pulls/{pull_number}`]: ({ pulls }, { id }) => {
    const pull = pulls.find(({ number }) => number === Number(id))
    return pull ? [200, pull] : NOT_FOUND
  },
  [`GET ${REPO}/pulls/{pull_number}/files`]: ({ changedFiles }) => [
    200,
    changedFiles.map((file) => (file.filename ? file : { filename: file })),
  ],
  [`GET ${REPO}/pulls/{pull_number}/comments`]: ({ reviews, user }) => [
    200,
    reviews.flatMap(({ comments }) =>
      comments.map(({ path, body, line, isOutdated }) => ({
        path,
        body,
        user,
        original_line: line,
        ...(!isOutdated && { line }),
      })),
    ),
  ],
  [`POST ${REPO}/pulls/{pull_number}/reviews`]: ({ reviews, changedFiles }, { body }) => {
    if (!body.comments.every((comment) => isInDiff(comment, changedFiles))) {
      return [422, { message: 'Unprocessable Entity' }]
    }
    reviews.push(body)
    return [200, { id: reviews.length }]
  },
  [`GET ${REPO}/issues/{issue_number}/comments`]: ({ comments }) => [200, comments],
  [`POST ${REPO}/issues/{issue_number}/comments`]: ({ comments, user }, { body }) => {
    if (body.body.length > 65536) return [422, { message: 'Body is too long' }]
    comments.push({ id: comments.length + 1, user, body: body.body })
    return [201, comments.at(-1)]
  },
  [`PATCH ${REPO}/issues/comments/{comment_id}`]: ({ comments }, { id, body }) => [
    200,
    Object.assign(comments[id - 1], body),
  ],
  [`POST ${REPO}/check-runs`]: ({ checkRuns }, { body }) => {
    checkRuns.push({ ...body, annotations: [...body.output.annotations] })
    return [201, { id: checkRuns.length }]
  },
  [`PATCH ${REPO}/check-runs/{check_run_id}`]: ({ checkRuns }, { id, body }) => {
    checkRuns[id - 1].annotations.push(...body.output.annotations)
    return [200, { id: Number(id) }]
  },
}

/** GitHub refuses a whole review for one comment that is not within a hunk. */
function isInDiff({ path, line, start_line = line }, changedFiles) {
  const { patch = '' } = changedFiles.find(({ filename }) => filename === path) ?? {}
  const hunks = [...patch.matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))?/gm)]
  return hunks.some(([, start, length = 1]) => Number(start) <= start_line && line < Number(start) + Number(length))
}

const routes = Object.entries(ROUTES).map(([route, answer]) => ({
  pattern: new RegExp(`^${route.replace(REPO, '/repos/[^/]+/[^/]+').replace(/\{\w+\}/, '([^/]+)')}$`),
  answer,
  ...operation(route),
}))

/** Answers one request. What departs from GitHub's description goes into `github.violations`. */
export function answerRest(github, { method, url, headers, body: bytes }) {
  const name = `${method} ${url.pathname.replace(/^\/api/, '')}`
  const route = routes.find(({ pattern }) => pattern.test(name))
  if (!route) {
    github.violations.push(`Nothing answers ${name}`)
    return { status: 404, json: NOT_FOUND[1] }
  }
  if (headers.authorization !== `token ${github.token}`) return { status: 401, json: { message: 'Bad credentials' } }
  const query = Object.fromEntries(url.searchParams)
  const body = bytes.length > 0 ? JSON.parse(bytes) : undefined
  const [status, given] = route.answer(github, { id: route.pattern.exec(name)[1], query, body })
  const { page, link } = Array.isArray(given) ? pageOf(given, url) : { page: given }
  // The description leaves out that a site with no build yet has no latest one.
  const reply = status === 404 && name.endsWith('/latest') ? { body: page, faults: [] } : route.reply(status, page)
  github.violations.push(...route.checkRequest(query, body), ...reply.faults)
  return { status, json: reply.body, headers: link && { link } }
}

function pageOf(items, url) {
  const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30))
  const number = Number(url.searchParams.get('page') ?? 1)
  const next = new URL(url)
  next.searchParams.set('page', number + 1)
  const link = number * size < items.length ? `<${next}>; rel="next"` : undefined
  return { page: items.slice((number - 1) * size, number * size), link }
}
