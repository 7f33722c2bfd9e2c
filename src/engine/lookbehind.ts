// What the previous character alone tells about a lookbehind.
import type { Probe } from './character-set.ts';
import type { Lookaround, Term } from './pattern.ts';

/** In this order, "and" is the least of two answers and "or" the greatest. */
export const NO = 0;
export const MAYBE = 1;
export const YES = 2;

export function holdsBehind({ body, negated }: Lookaround, previous: Probe): number {
  const answer = endsWith([body], previous);
  return negated ? YES - answer : answer;
}

function endsWith(terms: readonly Term[], previous: Probe): number {
  const last = terms.at(-1);
  if (!last) return YES;
  const rest = terms.slice(0, -1);
  switch (last.kind) {
    case 'character':
      if (!previous.isIn(last.set)) return NO;
      return rest.length ? MAYBE : YES;
    case 'group':
      return last.alternatives.reduce(
        (best, inner) => Math.max(best, endsWith([...rest, ...inner], previous)),
        NO,
      );
    case 'repeat':
      return Math.max(
        last.least ? NO : endsWith(rest, previous),
        Math.min(MAYBE, endsWith([last.body], previous)),
      );
    case 'behind':
      return Math.min(holdsBehind(last, previous), endsWith(rest, previous));
    default:
      return MAYBE;
  }
}
