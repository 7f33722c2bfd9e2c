// Formatting a text in batches of tokens, so that a host can write as it lexes.
import { splitAtNewlines, type Tokens } from './lines.ts';

export type Formatter = (tokens: Tokens) => string;

/** Formats one text. A batch may end anywhere but inside a CRLF. */
export interface Printer {
  /** What precedes the code, in parts, since a gutter can be long. */
  readonly head: Iterable<string>;
  print(batch: Tokens): string;
  end(): string;
}

export const printAll = (printer: Printer, tokens: Tokens): string =>
  [...printer.head, printer.print(tokens), printer.end()].join('');

/** For a formatter that writes each token by itself. */
export const tokenPrinter = (print: Formatter): Printer => ({ head: [], print, end: () => '' });

export function enclosed(before: string, printer: Printer, after: string): Printer {
  function* head(): Iterable<string> {
    yield before;
    yield* printer.head;
  }
  return { head: head(), print: (batch) => printer.print(batch), end: () => printer.end() + after };
}

/** What stands before and after a line, given its number from 1. The line end is left to `close`. */
interface LineLayout {
  open(line: number): string;
  close(line: number): string;
}

export function linePrinter(inner: Formatter, { open, close }: LineLayout): Printer {
  let line = 0;
  let isOpen = false;
  function printPart(tokens: Tokens, ends: boolean): string {
    if (!ends && !tokens.length) return '';
    const opening = isOpen ? '' : open(++line);
    isOpen = !ends;
    return opening + inner(tokens) + (ends ? close(line) : '');
  }
  return {
    head: [],
    print: (batch) =>
      splitAtNewlines(batch)
        .map((part, index, all) => printPart(part, index < all.length - 1))
        .join(''),
    end: () => (isOpen ? close(line) : ''),
  };
}
