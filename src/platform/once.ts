/** Remembers what succeeded or is under way, so that only a failure is tried again. */
export function once<Value>(load: (key: string) => Promise<Value>): typeof load {
  const cache = new Map<string, Promise<Value>>();
  return (key) => {
    if (!cache.has(key)) {
      const loading = load(key);
      cache.set(key, loading);
      loading.catch(() => cache.delete(key));
    }
    return cache.get(key)!;
  };
}
