export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

export const geometricMean = (values: number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const figure = (value: number): string =>
  value.toLocaleString(
    'en',
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: value >= 10 ? 3 : 2 },
  );

/** Prints Markdown, to go into docs/benchmarks.md as it is. */
export function printTable(title: string, heads: string[], rows: (string | number)[][]): void {
  const line = (cells: (string | number)[]) =>
    `| ${cells.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)).join(' | ')} |`;
  console.log(`\n${title}\n\n${[heads, heads.map(() => '---'), ...rows].map(line).join('\n')}\n`);
}

/** Reports a ratio that must reach `least`. A miss fails the run. */
export function target(what: string, ratio: number, least: number): void {
  const met = ratio >= least;
  console.log(
    `${met ? 'met   ' : 'MISSED'} ${what}: ${figure(ratio)}× (at least ${figure(least)}×)`,
  );
  if (!met) process.exitCode = 1;
}
