/** Works a function out once for each argument. */
export function remembered<K, V>(work: (key: K) => V): (key: K) => V {
  const results = new Map<K, V>()
  return (key) => {
    if (!results.has(key)) results.set(key, work(key))
    return results.get(key)!
  }
}
