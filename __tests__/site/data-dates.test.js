import { buildPage, render } from '../support/build.js'

const read = (typed, language = 'en', format = 'YYYY-MM-DD HH:mmZ') =>
  buildPage(`{{ data d.v | date "${format}" }}`, `v: "${typed}"`, `language: ${language}`)

test.each([
  ['04.03.2024', 'de'],
  ['04.03.24', 'de'],
  ['Mo., 4. 3. 2024', 'de'],
  ['Montag, den 4. März 2024', 'de'],
  ['4/3/2024', 'en-GB'],
  ['3/4/24', 'en-US'],
  ['4-Mar-24', 'en'],
  ['2024-03-04 (Mon)', 'en'],
  ['lunes, 4 de marzo de 2024', 'es'],
  ['segunda-feira, 4 de março de 2024', 'pt'],
  ['4 марта 2024 г.', 'ru'],
  ['2024년 3월 4일', 'ko'],
  ['２０２４年３月４日（月）', 'ja'],
])('%s is 4 March 2024 in %s', async (typed, language) => {
  expect((await read(typed, language)).page).toBe('2024-03-04 00:00+00:00')
})

test.each([
  ['2024-07-01 09:30 Europe/Lisbon', '09:30+01:00'],
  ['July 1, 2024 9:30 PM (America/Argentina/Buenos_Aires)', '21:30-03:00'],
  ['2024-07-01T09:30:00+02:00[Europe/Paris]', '09:30+02:00'],
  ['2024-07-01 9.30am UTC-7', '09:30-07:00'],
  ['2024-07-01 09:30–11:00', '09:30+00:00'],
  ['2024-07-01 09:30-10:45', '09:30+00:00'],
  ['2024-07-01 09:30-10:00', '09:30-10:00'],
  ['2024-07-01 09:30 -03:30', '09:30-03:30'],
  ['July 1, 2024, 1-3pm', '13:00+00:00'],
  ['2024-07-01 11:30 to 1 PM', '11:30+00:00'],
  ['2024-07-01 9h30', '09:30+00:00'],
  ['2024-07-01 um 9 Uhr', '09:00+00:00'],
])('%s is at %s', async (typed, time) => {
  expect((await read(typed)).page).toBe(`2024-07-01 ${time}`)
})

test.each([
  ['04.03.2024', 'en'],
  ['04.03.2024', 'en-US'],
  ['3/4/2024', 'ja'],
  ['24-03-15', 'en-GB'],
  ['2024-07-01 09:30 Europe/Atlantis', 'en'],
  ['2024-07-01 09:30 CST', 'en'],
])('%s is refused in %s', async (typed, language) => {
  expect((await read(typed, language)).found).toEqual(['d.yaml:1:4 bad-date'])
})

test.each([
  ['fa', '20 مارس 2024'],
  ['ar-SA', '20 مارس 2024'],
  ['th', '20 มีนาคม 2024'],
  ['de-u-ca-hebrew', '20 März 2024'],
])('the month in %s is of the same calendar as the day', async (language, text) => {
  expect((await read('2024-03-20', language, 'D MMMM YYYY')).page).toBe(text)
})

describe('a value beside a date', () => {
  const later = (typed, settings) => buildPage('{{ if (d.v > site.now) yes {{ else }} no }}', `v: ${typed}`, settings)

  test.each([
    ['3/4/2099', 'language: en-US', 'yes'],
    ['3/14/2019', '', 'no'],
    ['March 2019', '', 'no'],
    ['2031', '', 'yes'],
  ])('%s with %j is read', async (typed, settings, page) => {
    expect(await later(typed, settings)).toMatchObject({ page, found: [] })
  })

  test.each(['3/4/2099', '2099-02-30', 'Mar 4', '45000'])('%s is an error, never text', async (typed) => {
    expect(await later(typed)).toMatchObject({ ok: false, found: ['d.yaml:1:4 bad-date'] })
  })

  test('that is a word comes later, with a warning', async () => {
    expect(await later('TBA')).toMatchObject({ page: 'yes', found: ['d.yaml:1:4 bad-date'] })
  })
})

test('a word may follow months', async () => {
  expect(await render('{{ data d | sort | join }}', '[present, 2024-02, 2023-09]')).toBe('2023-09, 2024-02, present')
})

test('versions are not dates', async () => {
  expect(await render('{{ data d | sort | join }}', '[1.10.12, 1.9.20, 1.2.30]', 'language: de')).toBe(
    '1.2.30, 1.9.20, 1.10.12',
  )
})
