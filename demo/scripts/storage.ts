// What outlives a move between pages. A browser may refuse storage, and the demo works without it.

export function recall<Value>(key: string): Value | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(`vermeil-demo:${key}`) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: string, value: unknown): void {
  try {
    sessionStorage.setItem(`vermeil-demo:${key}`, JSON.stringify(value));
  } catch {
    // The page still has the value.
  }
}
