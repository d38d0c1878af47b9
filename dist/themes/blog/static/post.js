// A wide table or formula scrolls. Not every browser lets the keyboard reach it unless it takes the focus.
for (const box of document.querySelectorAll('.prose :is(table, .math)')) {
  new ResizeObserver(() => box.scrollWidth > box.clientWidth && (box.tabIndex = 0)).observe(box)
}
