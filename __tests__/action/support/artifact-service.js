// The artifact service and its blob store, as @actions/artifact speaks to them.
import { createHash } from 'node:crypto'
import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import unzip from 'unzip-stream'

const claims = Buffer.from(JSON.stringify({ scp: 'Actions.Results:run-uuid:job-uuid' })).toString('base64url')
export const RUNTIME_TOKEN = `e30.${claims}.signature`

export function answerTwirp({ artifacts }, { url, headers, body }) {
  if (headers.authorization !== `Bearer ${RUNTIME_TOKEN}`) return { status: 401, json: { msg: 'invalid token' } }
  const { name, expires_at, hash } = JSON.parse(body)
  const known = artifacts.find((artifact) => artifact.name === name)
  if (url.pathname.endsWith('/CreateArtifact')) {
    const taken = { code: 'already_exists', msg: 'an artifact with this name already exists on the workflow run' }
    if (known) return { status: 409, json: taken }
    artifacts.push({ id: 501 + artifacts.length, name, expiresAt: expires_at, blocks: new Map() })
    const signed = `${url.origin}/blob/results/${artifacts.length - 1}?sig=signature`
    return { status: 200, json: { ok: true, signed_upload_url: signed } }
  }
  const isWhole = hash === `sha256:${createHash('sha256').update(known.zip).digest('hex')}`
  return { status: 200, json: { ok: isWhole, artifact_id: String(known.id) } }
}

export function answerBlob({ artifacts }, { url, body }) {
  const artifact = artifacts[url.pathname.split('/').pop()]
  if (url.searchParams.get('comp') === 'block') artifact.blocks.set(url.searchParams.get('blockid'), body)
  else {
    const ids = [...body.toString().matchAll(/<Latest>(.*?)<\/Latest>/g)]
    artifact.zip = Buffer.concat(ids.map(([, id]) => artifact.blocks.get(id)))
  }
  return { status: 201 }
}

/** An artifact's files: path → text, or bytes with the encoding `null`. */
export function filesIn({ zip }, encoding = 'utf8') {
  const reads = []
  const read = async (entry) => {
    const bytes = await buffer(entry)
    return [entry.path, encoding ? bytes.toString(encoding) : bytes]
  }
  return new Promise((resolve, reject) => {
    Readable.from([zip])
      .pipe(unzip.Parse())
      .on('entry', (entry) => reads.push(read(entry)))
      .on('error', reject)
      .on('end', () => resolve(Promise.all(reads).then(Object.fromEntries)))
  })
}
