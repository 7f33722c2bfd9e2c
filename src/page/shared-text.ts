// How much of a text an edit has left alone.
import { search } from '../markup/search.ts';

type Part = (text: string, length: number) => string;

/** Whole strings compare far faster than a loop over their characters. */
function sharedLength(a: string, b: string, part: Part): number {
  const most = Math.min(a.length, b.length);
  if (part(a, most) === part(b, most)) return most;
  return search(most, (length) => part(a, length + 1) !== part(b, length + 1));
}

export const sharedStart = (a: string, b: string): number =>
  sharedLength(a, b, (text, length) => text.slice(0, length));

export const sharedEnd = (a: string, b: string): number =>
  sharedLength(a, b, (text, length) => text.slice(text.length - length));
