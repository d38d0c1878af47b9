// Shows the name of an example's file above its code block. The tests read the same marks to build the examples.
const CAPTIONS = {
  file: (path) => path,
  append: (path) => `At the end of ${path}`,
  under: (key) => `In site.yaml, under ${key}`,
  output: (path) => `In the built ${path}`,
}

function caption(node) {
  const [, mark, name] = /^(\w+)=(\S+)$/.exec(node.meta ?? '') ?? []
  if (node.type === 'code' && mark in CAPTIONS) node.meta = `title="${CAPTIONS[mark](name)}"`
  node.children?.forEach(caption)
}

export default (goo) => goo.remark(() => caption)
