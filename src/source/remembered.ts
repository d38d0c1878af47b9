/** Works a function out once for each argument, or once if it takes none. */
export function remembered<V, K = void>(work: (key: K) => V): (key: K) => V {
  const results = new Map<K, V>()
  return (key) => {
    if (!results.has(key)) results.set(key, work(key))
    return results.get(key)!
  }
}
