/** Numbers from 0 up to 1, the same on every run, so that the same data gives the same model. */
export function createRandom(): () => number {
  const modulus = 2 ** 31 - 1;
  let state = 20_250_101;
  return () => {
    state = (state * 48_271) % modulus;
    return state / modulus;
  };
}

/** At most `count` of the items, evenly spread. */
export function spread<Item>(items: Item[], count: number): Item[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, at) => items[Math.floor((at * items.length) / count)]);
}
