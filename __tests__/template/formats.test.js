import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ICAL from 'ical.js'
import Papa from 'papaparse'
import { buildSite } from '../support/build.js'
import { goo, makeFolder, writeFiles } from '../support/sites.js'

const AWKWARD = `Bayes' Q&A: <b>"one", two; three\\four</b>\nEND:VEVENT ${'é😀'.repeat(30)}`

async function page(path, template, settings = 'edition: 2') {
  const { out, messages } = await buildSite({
    'site.yaml': `${settings}\npages: [{ path: /${path}, template: t, data: { d: d.json } }]`,
    'd.json': JSON.stringify({ x: AWKWARD, l: ['a&b', 'c'], rule: 'FREQ=WEEKLY;BYDAY=MO,WE', icon: '\\f101' }),
    t: `{{ template ${template} }}`,
  })
  expect(messages).toEqual([])
  return out[path]
}

const eventsOf = (text) => new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent')

test('a text page has values as they are', async () => {
  expect(await page('a.txt', '${d.x}|${d.x | escape}|${d.l | join}')).toBe(`${AWKWARD}|${AWKWARD}|a&b, c`)
})

test.each(['a.json', 'a.webmanifest'])('in %s a value fits between quotes', async (path) => {
  const text = await page(path, '["${d.x}", ${d.x | json}, "${d.l | join}", ${d.l.0 | escape | json}]')
  expect(JSON.parse(text)).toEqual([AWKWARD, AWKWARD, 'a&b, c', 'a&amp;b'])
})

test('in CSS a value cannot end its string', async () => {
  expect(await page('a.css', 'a { content: "${"it\'s <&>"}${d.icon}" }')).toBe('a { content: "it\\27 s <&>\\f101" }')
})

test.each([',', ';', '\t'])('in a table set apart by %j, a value stays in its cell', async (delimiter) => {
  const cells = ['${d.x}', '"${d.x}"', 'To ${d.x} and ${d.x}!', '${d.l.0}', '${d.l | join}']
  const text = await page('a.csv', `${cells.join(delimiter)}\n${cells.join(delimiter)}`)
  const row = [AWKWARD, AWKWARD, `To ${AWKWARD} and ${AWKWARD}!`, 'a&b', 'a&b, c']
  expect(Papa.parse(text, { delimiter, newline: '\n' })).toMatchObject({ data: [row, row], errors: [] })
})

test('a calendar escapes by property, and folds its lines', async () => {
  const lines = [
    'SUMMARY:${d.x}',
    '',
    'RRULE:${d.rule}',
    'CATEGORIES:${d.l | join ","}',
    'ATTENDEE;CN=${d.l | join}:a:b',
  ]
  const text = await page('a.ics', `BEGIN:VCALENDAR\nBEGIN:VEVENT\n${lines.join('\n')}\nEND:VEVENT\nEND:VCALENDAR\n`)
  const [event, ...others] = eventsOf(text)
  expect([event.getFirstPropertyValue('summary'), others]).toEqual([AWKWARD, []])
  expect(event.getFirstPropertyValue('rrule').parts).toEqual({ BYDAY: ['MO', 'WE'] })
  expect(event.getFirstProperty('categories').getValues()).toEqual(['a&b', 'c'])
  expect(event.getFirstProperty('attendee').getParameter('cn')).toBe('a&b, c')
  const written = text.trimEnd().split('\r\n')
  expect(written.filter((line) => line === '' || line.includes('\n') || Buffer.byteLength(line) > 75)).toEqual([])
})

test('a site that escapes nothing keeps the calendar that it wrote', async () => {
  expect(await page('a.ics', 'SUMMARY:${d.x}\n\nA:b', 'edition: 1')).toBe(`SUMMARY:${AWKWARD}\n\nA:b`)
})

test("the course's calendar has each lecture at its time in the site's zone", async () => {
  const cwd = makeFolder()
  await goo(['init', '--kind', 'course'], { cwd })
  writeFiles(cwd, {
    'site.yaml': readFileSync(join(cwd, 'site.yaml'), 'utf8').replace('timezone: UTC', 'timezone: America/New_York'),
    'data/schedule.csv': `Date,Start,End,Topic,Notes,Due,Due_page
2027-03-11,10:00,11:20,"Bayes' Q&A, part 1",,Homework 1,
2027-03-16,2:30 PM,,After the clocks change,,,
2027-03-18,,,Reading day,,,
2027-03-19,23:00,00:30,Observing night,,,
,,,Still to be fixed,,,
`,
  })
  expect(await goo(['build', '--strict'], { cwd })).toMatchObject({ status: 0, stderr: '' })
  const events = eventsOf(readFileSync(join(cwd, 'build/calendar.ics'), 'utf8'))
  const read = (event) => ['summary', 'dtstart', 'dtend'].map((name) => event.getFirstPropertyValue(name)?.toString())
  expect(events.map(read)).toEqual([
    ["Bayes' Q&A, part 1", '2027-03-11T15:00:00Z', '2027-03-11T16:20:00Z'],
    ['After the clocks change', '2027-03-16T18:30:00Z', undefined],
    ['Reading day', '2027-03-18', undefined],
    ['Observing night', '2027-03-20T03:00:00Z', '2027-03-20T04:30:00Z'],
  ])
})
