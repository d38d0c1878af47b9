import { buildSite } from '../support/build.js'

const build = (data, template, settings = '', name = 'd.csv') =>
  buildSite({
    'site.yaml': `name: Course\npages:\n  - { title: Home, path: /, template: t, data: { d: ${name} } }\n${settings}`,
    t: template,
    [name]: data,
  })
const page = async (...args) => {
  const { out, messages } = await build(...args)
  expect(messages).toEqual([])
  return out['index.html']
}
const rows = async (data) => JSON.parse(await page(data, '{{ data d | json }}'))

test.each([
  'Spring schedule,,\nweek,kind,topic\n1,lab,"x, y"\n2,talk,z',
  'Schedule\nweek,kind,topic\n1,lab,"x, y"\n2,talk,z',
  'Spring schedule\nweek;kind;topic\n1;lab;x, y\n2;talk;z',
  'Spring schedule,,\nRoom 4,,\n,,\nweek,kind,topic\n1,lab,"x, y"\n2,talk,z',
  ',,,\n,Spring schedule,,\n,week,kind,topic\n,1,lab,"x, y"\n,2,talk,z',
  '# Exported 2024-01-01\n# by the office, at noon, today\nweek,kind,topic\n1,lab,"x, y"\n2,talk,z',
  '```csv\nweek,kind,topic\n1,lab,"x, y"\n2,talk,z\n```\n',
  '# Exported, today\nweek\tkind\ttopic\n1\tlab\tx, y\n2\ttalk\tz',
  'week,kind,topic\n1,lab , "x, y"\n 2,"talk ",z\u00a0',
  'week, "kind", topic\n1, lab, "x, y" \n2, talk, z',
])('%j is the same as the clean file', async (data) => {
  expect(await rows(data)).toEqual([
    { week: 1, kind: 'lab', topic: 'x, y' },
    { week: 2, kind: 'talk', topic: 'z' },
  ])
})

test.each([
  ['#,Name\na,Ada', { '#': 'a', Name: 'Ada' }],
  ['# of seats,Room\nmany,A', { '# of seats': 'many', Room: 'A' }],
  [',name\n0,Ada\n1,Bo', { name: 'Ada' }],
  ['name,\nAda,\nBo,away\nCy,', { name: 'Ada' }],
  ['a,b,,\nc,d,e,f\ng,h,i,j', { a: 'c', b: 'd' }],
  ['a,b,\nc,d,\n,,\ne,f,note\ng,h,', { a: 'c', b: 'd' }],
  ['Full name,\nAda,\nBo,away\nCy,', { 'Full name': 'Ada' }],
  ['note\na; b\nc; d', { note: 'a; b' }],
  ['tags\na;b\nc;d', { tags: 'a;b' }],
  ['a,b\n"say, ""x""", "so" it is', { a: 'say, "x"', b: '"so" it is' }],
])('%j has its header in the first row', async (data, first) => {
  expect((await rows(data))[0]).toEqual(first)
})

test('a fault below a title is on its own line', async () => {
  expect((await build('Spring term,\na,b\n1,2\n3,4\n5,6,7', '')).found).toEqual(['d.csv:5:1 data-syntax'])
})

describe("a column's name", () => {
  const DATA = 'Title,Cancelled,Site,D\nb,yes,x,1\na,,y,2'

  test.each([
    ['{{ loop d {{ unless cancelled ${title} }} }}', 'a'],
    ['{{ loop (d | sort title) ${.title} }}', 'ab'],
    ['{{ loop (d | where cancelled) ${TITLE} }}{{ data d.1.site }}', 'by'],
    ['{{ loop (d | group cancelled) [${key}] }}', '[yes][]'],
    ['{{ loop d ${site}${site.name}${d | length}; }}', 'xCourse2;yCourse2;'],
    ['{{ loop d ${title}:${Title}; }}', 'Home:b;Home:a;'],
  ])('counts in any letter case: %s', async (template, text) => {
    expect(await page(DATA, template)).toBe(text)
  })

  test('must be exact where two columns fit', async () => {
    expect((await build('ID,Id\n1,2', '{{ loop d ${ID}${Id}${id} }}')).found).toEqual(['t:1:23 unknown-key'])
  })
})

describe('numbers', () => {
  test.each([
    ['-$5|$9|$300|$1,200.50', ''],
    ['(1,200.00)|−3|5%|12.5 %', ''],
    ['9|950|1,250|1,25,000', ''],
    ['1,25|3|1.200|1 300', ''],
    ['9,50 €|300 €|1.200 €', 'language: de'],
    ['1,250|9|1.250', 'language: de'],
    ['9:00 AM|11 am|12:15 PM|1:30 PM', ''],
    ['9–10 am|11:30 - 1:00 PM|1-2pm', ''],
    ['1.25 kg|1.5 kg|9 kg|300 kg|1,200 kg', ''],
    ['Jan 15-17, 2026|Feb 3, 2026|2–3 April 2026', ''],
    ['Jan 15|Mon, Feb 5|Apr 2', ''],
    ['December 2023|April 2024|2024-05|3 June 2024', ''],
    ['1/8/2024|1/15/2024|2/5/2024|10/1/2024', ''],
    ['8/1/24|15/1/24|5/2/24', 'language: en-US'],
  ])('%s are in order with %j, for `sort` and `<` alike', async (sorted, settings) => {
    const values = sorted.split('|')
    const data = `n;v\n${values
      .map((value, index) => `${index};${value}`)
      .reverse()
      .join('\n')}`
    const tests = values.slice(1).map((_, index) => `{{ if (d.${index + 1}.v < d.${index}.v) + }}`)
    expect(await page(data, `{{ loop (d | sort v) \${v}| }}${tests.join('')}`, settings)).toBe(
      `${sorted}|${'+'.repeat(tests.length)}`,
    )
  })

  test('are compared with a literal by what they mean', async () => {
    const template = '{{ loop d {{ if (n > 100) + {{ else }} - }} }}{{ data d | where n 1250 | length }}'
    expect(await page('n,x\n"1,250",a\n99,b\nn/a,c\n１０１,d', template)).toBe('+--+1')
  })

  test('are numbers in JSON, where that loses nothing', async () => {
    const data =
      'n,zip,price,title,weeks,phone\n"1,250",02912,$9,1984,"1,2",+15551234\n1.50,90210,$8,Emma,"3,4",+15554321'
    expect(await rows(data)).toEqual([
      { n: 1250, zip: '02912', price: '$9', title: '1984', weeks: '1,2', phone: '+15551234' },
      { n: 1.5, zip: '90210', price: '$8', title: 'Emma', weeks: '3,4', phone: '+15554321' },
    ])
    expect(await rows('n;m\n1.234,5;a')).toEqual([{ n: 1234.5, m: 'a' }])
  })

  test('of TOML print as typed, and mean what TOML says', async () => {
    const template = '{{ data d.l | sort | join }} {{ data d.l | json }} {{ if (d.l.0 > 100) + }}'
    expect(await page('l = [1_000, 0xff, +5, 1_0.5]', template, '', 'd.toml')).toBe(
      '+5, 1_0.5, 0xff, 1_000 [1000,255,5,10.5] +',
    )
  })
})

test('a column whose dates contradict each other settles nothing', async () => {
  const { found } = await build('v,x\n13/1/2024\n1/13/2024\n3/4/2024', '{{ loop d ${v | date} }}', 'language: en-GB')
  expect(found).toEqual(['d.csv:4:1 bad-date'])
})

test.each([
  ['CS 101,Spring 2026,', [1]],
  ['Schedule, spring 2026', [1]],
  ['name,note', [1]],
  ['# name,note', [1]],
  ['Course:,CS 101,', [1]],
  ['Course,CS 1,\nTerm,Fall,\n,,', [1, 2]],
  ['Timetable,,\nTerm,Fall,\n,,', [2]],
])('%j above a header is passed over, with a warning for each row of several cells', async (title, lines) => {
  const { out, found } = await build(`${title}\nweek,kind,topic\n1,lab,x\n2,talk,z`, '{{ data d | json }}')
  expect(found).toEqual(lines.map((line) => `d.csv:${line}:1 ignored-input`))
  expect(JSON.parse(out['index.html'])).toEqual([
    { week: 1, kind: 'lab', topic: 'x' },
    { week: 2, kind: 'talk', topic: 'z' },
  ])
})

test('phone numbers and versions stay text in JSON', async () => {
  expect(await rows('phone,version,n\n912 345 678,1.10,1.10')).toEqual([
    { phone: '912 345 678', version: '1.10', n: 1.1 },
  ])
})

test.each(['12 kg', 'Jan 15-17 2026'])(
  'a long column of %j can be compared many times within the budget',
  async (cell) => {
    const { found } = await buildSite({
      'site.yaml': 'pages: [{ path: /, template: t, data: { d: d.csv } }]',
      t: '{{ loop d {{ if (n > n) x }} }}'.repeat(40),
      'd.csv': `n\n${`${cell}\n`.repeat(3000)}`,
    })
    expect(found).toEqual([])
  },
)
