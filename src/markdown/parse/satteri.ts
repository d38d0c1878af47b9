/** What we use of satteri's compiled module. */
export interface Binding {
  parseMdastWire(source: string, features: number, mdx: false, positions: true): Uint8Array
}
