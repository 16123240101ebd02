/** Works out a value once for each object, for as long as that lives. Further arguments must follow from the object. */
export function remembered<Key extends object, Rest extends unknown[], Value extends object>(
  compute: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  const values = new WeakMap<Key, Value>();
  return (key, ...rest) => {
    let value = values.get(key);
    if (!value) values.set(key, (value = compute(key, ...rest)));
    return value;
  };
}
