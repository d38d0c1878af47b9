import { optimize, type Config } from 'svgo/browser'
import { LICENCE_COMMENT } from './licence.ts'

// SVGO's default preset rounds coordinates, and drops ids, symbols and styles that other files may use.
const CONFIG: Config = {
  plugins: [
    'removeDoctype',
    'removeXMLProcInst',
    { name: 'removeComments', params: { preservePatterns: [LICENCE_COMMENT] } },
    'removeEditorsNSData',
    'cleanupAttrs',
  ],
}

export function minify(svg: string): string {
  const minified = optimize(svg, CONFIG).data
  // SVGO trims the text of elements that it does not know, which would join the words of embedded HTML.
  return svg.includes('foreignObject') ? svg : minified
}
