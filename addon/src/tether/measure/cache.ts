/** Shares measurements between tethers until they are next forgotten. */
function createCache() {
  let epoch = 0;
  return {
    forget: (): void => void epoch++,
    memo<Key extends object, Value>(
      measure: (key: Key) => Value,
    ): (key: Key) => Value {
      let known = new WeakMap<Key, Value>();
      let knownAt = epoch;
      return (key) => {
        if (knownAt !== epoch) {
          known = new WeakMap();
          knownAt = epoch;
        }
        let value = known.get(key);
        if (value === undefined) known.set(key, (value = measure(key)));
        return value;
      };
    },
  };
}

/** For what comes from styles, which a scroll cannot change. */
export const styleCache = createCache();

/** For positions and sizes, which last until the next write or scroll. */
export const rectCache = createCache();

export function forgetMeasurements(): void {
  styleCache.forget();
  rectCache.forget();
}
