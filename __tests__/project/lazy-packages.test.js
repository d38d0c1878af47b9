import { join } from 'node:path'
import { BUILT_IN } from '../../scripts/lazy-packages.js'
import { PROJECT, readFiles } from '../support/sites.js'

test.each(Object.keys(BUILT_IN))("the bundle's stand-in for %s has each name that the source imports", (module) => {
  const source = Object.values(readFiles(join(PROJECT, 'src'))).join('\n')
  const imports = [...source.matchAll(new RegExp(`import \\{([^}]*)\\} from '${module}'`, 'g'))]
  const names = imports.flatMap(([, list]) => list.match(/\w+/g))
  expect([...new Set(names)].sort()).toEqual(BUILT_IN[module])
})
