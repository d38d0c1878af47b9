// Tints are see-through and the text keeps its colour, so the marks suit a light site and a dark one.
const MARKS = `
ins[data-goo], del[data-goo] { color: inherit; border: 0; border-radius: 2px; opacity: 1; font-style: inherit }
ins[data-goo] { background: #2da44e38 !important; text-decoration: underline 2px #2da44e !important; text-underline-offset: 3px; text-decoration-skip-ink: none }
del[data-goo] { background: #e5484d30 !important; text-decoration: line-through 1px #e5484d !important }
del[data-goo] + ins[data-goo] { margin-inline-start: .15em }
pre del[data-goo] + ins[data-goo] { margin: 0 }
pre ins[data-goo] { background: #2da44e55 !important }
pre del[data-goo] { background: #e5484d50 !important }
`

export const MARKS_STYLE = `${MARKS}
[data-goo-added], [data-goo-removed] { border-inline-start: 4px solid #2da44e !important }
[data-goo-removed] { border-inline-start: 4px dashed #e5484d !important }
:is([data-goo-added], [data-goo-removed]):not(ul, ol, td, th, tr, table, pre) { padding-inline-start: .5em }
[data-goo-added] ins[data-goo] { background: #2da44e22 !important; text-decoration-thickness: 1px !important }
[data-goo-whole] { outline: 2px solid #2da44e }
del[data-goo-whole] { outline: 2px dashed #e5484d }
[data-goo-whole=""] { display: inline-block; margin: 0 3px; padding: 0 2px }
del[data-goo][data-goo-whole=""]:not(:has(> math[display=block])) { background: linear-gradient(#e5484dcc 0 0) center / 100% 1px no-repeat #e5484d30 !important }
[data-goo-whole=figure], [data-goo-whole]:has(> math[display=block]) { display: inline-block; box-sizing: border-box; max-width: calc(100% - 8px); margin: 4px; padding: 4px; vertical-align: top }
ins[data-goo][data-goo-whole], del[data-goo][data-goo-whole] { text-decoration: none !important }
[data-goo-whole=figure]::before, [data-goo-whole]:has(> math[display=block])::before { content: '+ new'; display: block; padding-bottom: 4px; font: 600 12px/1 system-ui, sans-serif }
del[data-goo-whole=figure]::before, del[data-goo-whole]:has(> math[display=block])::before { content: '\\2212  old' }
[data-goo-whole] > img { max-width: 100% }
[data-goo-address], [data-goo-old]::before, [data-goo-new]::after { margin: 0 .2em; padding: 0 .25em; border-radius: 2px; font: 400 12px/1.4 ui-monospace, monospace; overflow-wrap: anywhere }
[data-goo-old]:not([data-goo-old=""])::before { content: attr(data-goo-old); background: #e5484d30; text-decoration: line-through 1px #e5484d }
[data-goo-new]:not([data-goo-new=""])::after { content: attr(data-goo-new); background: #2da44e38; text-decoration: underline 2px #2da44e }
[data-goo-view=after] [data-goo-old]::before, [data-goo-view=before] [data-goo-new]::after { display: none }
:root:not([data-goo-view=before]) li[data-goo-removed] { display: block; counter-increment: none !important }
:root:not([data-goo-view=before]) li[data-goo-removed]::before { visibility: hidden }
:root:not([data-goo-view=before]) pre del[data-goo] { user-select: none }
[data-goo-current] { box-shadow: 0 3px 0 #2f81f7, 0 -3px 0 #2f81f7 }
[data-goo-view=after] :is(del[data-goo], [data-goo-removed]), [data-goo-view=before] :is(ins[data-goo], [data-goo-added]) { display: none !important }
@media (forced-colors: active) { [data-goo-current] { outline: 2px solid Highlight } }
`

export const INDEX_STYLE = `${MARKS}
:root { color-scheme: light dark; --line: #8884; --faint: light-dark(#59636e, #a5aeb8) }
body { max-width: 52rem; margin: 0 auto; padding: 1.5rem 1rem 4rem; font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
a { color: light-dark(#0969da, #6cb6ff) }
h1 { margin: 0; font-size: 1.6rem }
h2 { margin: 2rem 0 .5rem; font-size: 1.15rem }
h3 { display: inline; margin: 0 .4rem 0 0; font-size: 1rem }
ul { margin: 0; padding: 0; list-style: none }
section > ul > li { padding: .6rem 0; border-top: 1px solid var(--line) }
small, summary { color: var(--faint); font-size: .875rem }
summary { cursor: pointer }
code, kbd { font: .85em ui-monospace, monospace }
kbd { padding: 0 .3em; border: 1px solid var(--line); border-radius: 3px }
blockquote { margin: .5rem 0; padding-left: .75rem; border-left: 3px solid var(--line) }
blockquote > small:first-child { display: block }
figure { display: inline-block; margin: .5rem 1rem 0 0; vertical-align: top }
img { display: block; max-width: min(16rem, 100%); max-height: 12rem; border: 1px solid var(--line) }
`
