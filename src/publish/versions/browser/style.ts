// `:where` gives these no specificity, so any rule of a site wins.
export const STYLE = `
:where(.goo-versions) {
  max-width: 11em; height: 2.25em; padding: 0 .4em; font: inherit; color: inherit; text-overflow: ellipsis; cursor: pointer;
  background: var(--goo-versions-field, transparent);
  border: 1px solid var(--goo-versions-border, #858585); border-radius: var(--goo-versions-radius, .4rem)
}
:where(.goo-versions option) { color: CanvasText; background: Canvas }
:where(.goo-versions-notice) {
  margin: 0 0 1.5em; padding: .6em 1em;
  background: var(--goo-versions-notice, #e5a50a29);
  border: 1px solid #e5a50a80; border-radius: var(--goo-versions-radius, .4rem)
}
:where(.goo-versions-notice a) { color: inherit; font-weight: 600; text-decoration: underline }
@media (max-width: 30em) { :where(.goo-versions) { max-width: 6em } }
@media print { .goo-versions { display: none } }`
