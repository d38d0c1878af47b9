// The public surface only grows.
import { readFileSync } from 'node:fs'
import { parse } from 'yaml'
import { SECTIONS } from './derive-surface.js'

const LISTED = parse(readFileSync(new URL('surface.yaml', import.meta.url), 'utf8'))
const without = (names, others) => [...new Set(names)].filter((name) => !others.includes(name))

test('every section of surface.yaml is derived from the product', () => {
  expect(Object.keys(LISTED)).toEqual(Object.keys(SECTIONS))
})

describe.each(Object.entries(SECTIONS))('%s', (section, derive) => {
  let offered
  beforeAll(async () => void (offered = await derive()))

  test('nothing that surface.yaml lists is gone', () => {
    expect(without(LISTED[section], offered)).toEqual([])
  })

  test('nothing new is missing from surface.yaml', () => {
    expect(without(offered, LISTED[section])).toEqual([])
  })
})
