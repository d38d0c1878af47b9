import { operation } from './support/openapi.js'

// The stand-in's checks are worth something only if they can fail.
const deploy = operation('POST /repos/{owner}/{repo}/pages/deployments')
const sound = { artifact_id: 1, pages_build_version: 'a', oidc_token: 'b' }

test('a request that GitHub does not describe is a fault', () => {
  expect(deploy.checkRequest({}, sound)).toEqual([])
  expect(deploy.checkRequest({}, { ...sound, artifact_id: '1' })).toHaveLength(1)
  expect(deploy.checkRequest({ page: '2' }, { ...sound, artifact: 1 })).toHaveLength(2)
})

test('so is such a reply', () => {
  expect(deploy.reply(200, { id: 'a' }).faults).toEqual([])
  expect(deploy.reply(200, { id: 'a', page_url: 5 }).faults).toHaveLength(1)
  expect(deploy.reply(201, {}).faults).toHaveLength(1)
})
