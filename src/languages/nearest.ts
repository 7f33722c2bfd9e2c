/** The number of insertions, deletions, changes and swaps that turn one word into the other. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : i + j;
      const change = rows[i - 1][j - 1] + +(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(row[j - 1] + 1, rows[i - 1][j] + 1, change, swap);
    }
  }
  return rows[a.length][b.length];
}

/** Up to three candidates that are closest to a mistyped name, best first. */
export function nearest(name: string, candidates: Iterable<string>): string[] {
  const typed = name.toLowerCase().slice(0, 40);
  return [...new Set(candidates)]
    .map((candidate) => ({ candidate, cost: distance(typed, candidate) }))
    .sort((a, b) => a.cost - b.cost)
    .filter(({ cost }, index, all) => index < 3 && cost <= all[0].cost + 1)
    .map(({ candidate }) => candidate);
}
