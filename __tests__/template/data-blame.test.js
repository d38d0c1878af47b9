import { buildPage } from '../support/build.js'

const ROWS = '- { topic: A, notes: a.html, hw1: x }\n- { topic: B }'

test.each(['note', '.note', '(note and topic)', '(note | default "")'])(
  'the test %s, for a key that the items spell otherwise, earns a warning',
  async (head) => {
    const { diagnostics } = await buildPage(`{{ loop d {{ if ${head} x }} }}`, ROWS)
    expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'unknown-key', file: 'home.tmpl' }])
    expect(diagnostics[0].message).toContain('Did you mean `notes`?')
  },
)

test.each([
  '{{ loop d {{ if notes x }} }}',
  '{{ loop d {{ if cancelled x }} }}',
  '{{ loop d {{ if hw2 x }} }}',
  '{{ loop d {{ if note x }}{{ if notes y }} }}',
])('%s earns none', async (template) => {
  expect((await buildPage(template, ROWS)).found).toEqual([])
})

test.each([
  ['{{ data d.l | limit d.latest | join }}', 'd.yaml:2:9 bad-argument'],
  ['{{ data d.l.0 | truncate d.latest }}', 'd.yaml:2:9 bad-argument'],
  ['{{ data "2027-01-01" | at d.latest }}', 'd.yaml:2:9 bad-date'],
  ['{{ data "2027-01-01" | at "25:00" }}', 'home.tmpl:1:27 bad-date'],
  ['{{ data "2027-01-01" | at "1:00" "11:30" }}', 'home.tmpl:1:27 bad-date'],
])('the bad argument of %s is blamed where it is written', async (template, found) => {
  expect((await buildPage(template, 'l: [a]\nlatest: five')).found).toEqual([found])
})
