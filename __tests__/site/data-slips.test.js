import { BLOG, buildPage, buildSite, post } from '../support/build.js'

describe('a `#` in an unquoted value', () => {
  test.each([
    ['title: Lecture #3 on trees', 8, 27, '"Lecture #3 on trees"'],
    ['title: Learning #rust today # a remark', 8, 28, '"Learning #rust today"'],
    ['room: The "Hall" #2', 7, 20, `'The "Hall" #2'`],
    ['title: #1 fan', 8, 14, '"#1 fan"'],
    ['accent:  #ff8800', 10, 17, '"#ff8800"'],
    ['- Homework #4', 3, 14, '"Homework #4"'],
    ['- #general', 3, 11, '"#general"'],
  ])('cuts %j short, and the fix quotes it', async (line, column, endColumn, text) => {
    const { diagnostics } = await buildPage('', `\n${line}\n`)
    expect(diagnostics).toMatchObject([
      { code: 'lost-text', severity: 'warning', line: 2, fix: { line: 2, column, endLine: 2, endColumn, text } },
    ])
  })

  test.each([
    'title: Trees # a remark',
    'title: Trees   #aligned remark',
    'title: Trees #TODO rename',
    'title: "Trees" #3',
    'title: C# and F#',
    'draft: false #true',
    'size: 10 #20',
    'template: home.tmpl #2nd try',
    'name: Ada #maintainer',
    'pages: #later\n  - a',
    'date: #2024-01-01',
    'title:\n#old: x',
    'text: |\n  Lecture #3',
  ])('is no fault in %j', async (data) => {
    expect((await buildPage('', data)).found).toEqual([])
  })

  test('is found in site.yaml and front matter too', async () => {
    const files = { 'site.yaml': `name: Class #7\n${BLOG}`, 'post.tmpl': '', 'posts/a.md': post('title: Lecture #3') }
    expect((await buildSite(files)).found).toEqual(['posts/a.md:2:16 lost-text', 'site.yaml:1:13 lost-text'])
  })
})

describe('a line of site.yaml that is indented wrongly', () => {
  const LINES = [
    'name: Notes',
    'global:',
    '  motto: Look',
    '  team: Us',
    'pages:',
    '  - path: /',
    '    title: Home',
    '    template: t',
    '  - path: /a',
    '    template: t',
  ]

  test.each([
    [1, 1],
    [2, 2],
    [3, 0],
    [3, 3],
    [4, 1],
    [4, 4],
    [6, 3],
    [7, 0],
    [7, 2],
    [8, 3],
    [8, 6],
    [9, 1],
    [10, 2],
  ])('is named, with the right indentation: line %i at %i', async (line, indent) => {
    const right = LINES[line - 1]
    const site = LINES.with(line - 1, ' '.repeat(indent) + right.trim()).join('\n')
    const { found, diagnostics } = await buildSite({ 'site.yaml': site, t: '' })
    expect(found).toEqual([`site.yaml:${line}:${indent + 1} data-syntax`])
    expect(diagnostics[0].hint).toMatch(new RegExp(`^Indent it by (\\d or )*${right.search(/\S/)}\\b`))
  })
})
