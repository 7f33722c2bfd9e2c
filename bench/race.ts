import { median } from './report.ts';

export type Highlight = (code: string) => string;

export interface Lap {
  /** Megabytes of input a second. */
  speed: number;
  spans: number;
}

export const spansIn = (html: string): number => html.split('<span').length - 1;

/** Times each highlighter on the same files. They take turns, so that noise falls on all alike. */
export function race(entrants: Highlight[], files: string[], rounds: number, turn: number): Lap[] {
  const bytes = Buffer.byteLength(files.join(''));
  const speeds = entrants.map((): number[] => []);
  // The first round only warms up.
  for (let round = 0; round <= rounds; round++) {
    for (const [index, highlight] of entrants.entries()) {
      const start = performance.now();
      let passes = 0;
      do {
        // Searching makes the engine join a string that it has kept in pieces, as any use would.
        if (!files.every((file) => highlight(file).includes('\n')))
          throw new Error('text was lost');
        passes++;
      } while (performance.now() - start < turn);
      if (round) speeds[index].push((bytes * passes) / 1000 / (performance.now() - start));
    }
  }
  return entrants.map((highlight, index) => ({
    speed: median(speeds[index]),
    spans: spansIn(files.map(highlight).join('')),
  }));
}
