import { HOME, buildSite } from '../support/build.js'

const site = (levels, more = {}) => ({
  'site.yaml': `diagnostics: { ${levels} }\n${HOME}`,
  'home.tmpl': '<a href="/gone">x</a>',
  ...more,
})

test('a warning that is off is not reported, and passes strict', async () => {
  expect(await buildSite(site('broken-link: off'), { strict: true })).toMatchObject({ ok: true, found: [] })
})

test('a raised warning fails the build, and does not hide the others', async () => {
  const home = '<a href="/gone">x</a><a href="#none">y</a>'
  const { ok, diagnostics, files } = await buildSite(site('broken-link: error', { 'home.tmpl': home }))
  expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual([
    'error broken-link',
    'warning broken-anchor',
  ])
  expect({ ok, files }).toEqual({ ok: false, files: [] })
})

test('a warning about site.yaml itself can be turned off', async () => {
  const { found } = await buildSite({
    'site.yaml': `colour: red\ndiagnostics: { unknown-setting: off }\n${HOME}`,
    'home.tmpl': 'x',
  })
  expect(found).toEqual([])
})

test.each(['off', 'warning'])('an error cannot be made %s', async (level) => {
  const { ok, found } = await buildSite(site(`unknown-action: ${level}`, { 'home.tmpl': '{{ nope }}' }))
  expect({ ok, found }).toEqual({ ok: false, found: ['home.tmpl:1:4 unknown-action', 'site.yaml:1:16 bad-value'] })
})

test('a code that is both stays an error where it is one', async () => {
  const { ok, found } = await buildSite(site('unknown-key: off', { 'home.tmpl': '{{ data nope }}' }))
  expect({ ok, found }).toEqual({ ok: false, found: ['home.tmpl:1:9 unknown-key'] })
})

test('an unknown code gets the nearest one', async () => {
  const { diagnostics } = await buildSite(site('broken-lnk: off', { 'home.tmpl': 'x' }))
  expect(diagnostics).toMatchObject([
    {
      code: 'unknown-setting',
      hint: 'Did you mean `broken-link`?',
      fix: { line: 1, column: 16, endColumn: 26, text: 'broken-link' },
    },
  ])
})
