const KILOMETRES_IN = { km: 1, miles: 1.609344 }

/** @type {import('@goo/build-action').Plugin<{ unit?: 'km' | 'miles' }>} */
export default function trails(goo, { unit = 'km' }) {
  if (!Object.hasOwn(KILOMETRES_IN, unit)) throw new Error(`\`unit\` is km or miles, not ${unit}`)

  // {{ data post.km | distance }}
  goo.filter('distance', (km) => `${(Number(km) / KILOMETRES_IN[unit]).toFixed(1)} ${unit}`)

  // A quotation that starts with "Take care:" becomes a warning box.
  goo.remark(() => (tree) => {
    for (const node of tree.children) {
      const isWarning = node.type === 'blockquote' && node.children[0]?.children?.[0]?.value?.startsWith('Take care:')
      if (isWarning) node.data = { hName: 'div', hProperties: { className: ['warning'], role: 'note' } }
    }
  })

  // {{ data grades.easy }}. The function could as well read a file or a database.
  goo.data('grades', async () => ({ easy: 'Level paths', moderate: 'Some climbing', hard: 'Steep and rough' }))

  let walks = []
  goo.before((site) => {
    walks = site.collections.walks.map(({ url, frontMatter: { title, km } }) => ({ title, url, km: Number(km) }))
  })

  // Keeps a number on the same line as its unit.
  goo.transform('**/*.html', (file) => file.text.replace(/(\d) (km|miles)\b/g, '$1&nbsp;$2'))

  goo.after((output) => output.add('walks.json', `${JSON.stringify(walks, null, 2)}\n`))
}
