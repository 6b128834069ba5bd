/**
 * The map's value for the key, which is made and kept if it has none. Past `maxSize`, the value unused for longest
 * goes.
 */
export function remembered<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value, maxSize = Infinity): Value {
  const value = map.get(key) ?? make();
  map.delete(key);
  map.set(key, value);
  if (map.size > maxSize) map.delete(map.keys().next().value as Key);
  return value;
}
