// The HTML formatters.
import type { TextToken } from '../engine/token-list.ts';
import { escapeAttribute, escapeHtml } from '../markup/escape.ts';
import { inlineStyle, paletteOf, type ThemeChoice } from '../themes/themes.ts';
import {
  lineHighlighterLayout,
  lineTableLayout,
  linewiseLayout,
  openingTag,
  pygmentsLayout,
  tableLayout,
  type LineHighlighterOptions,
  type LineTableOptions,
  type LinewiseOptions,
  type PygmentsOptions,
  type TableOptions,
} from './html-layouts.ts';
import { splitLines, withPlainNewlines, type Tokens } from './lines.ts';
import { printAll, tokenPrinter, type Formatter } from './printer.ts';

export type { Formatter };

interface Wrapping {
  /** Writes the code that is wrapped. By default, `html`. */
  inner?: Formatter;
}

/** One token as HTML. Plain text gets no tag. */
export const span = ({ type, text }: TextToken): string =>
  type ? `<span class="${escapeAttribute(type)}">${escapeHtml(text)}</span>` : escapeHtml(text);

/** Spans with classes. */
export const html: Formatter = (tokens) => withPlainNewlines(tokens).map(span).join('');

/** Spans with `style` attributes, for places that take no stylesheet. */
export function htmlInline(tokens: Tokens, options: { theme?: ThemeChoice } = {}): string {
  const palette = paletteOf(options.theme ?? 'default');
  const tags = new Map<string, string>();
  return withPlainNewlines(tokens)
    .map(({ type, text }) => {
      if (!type) return escapeHtml(text);
      if (!tags.has(type))
        tags.set(type, openingTag('span', { style: inlineStyle(palette, type) }));
      return `${tags.get(type)}${escapeHtml(text)}</span>`;
    })
    .join('');
}

/** An element around each line. */
export const htmlLinewise = (tokens: Tokens, options: Wrapping & LinewiseOptions = {}): string =>
  printAll(linewiseLayout(options.inner ?? html, options), tokens);

/** A span around chosen lines: `[1, 3]` or `'1,3-5'`. */
export const htmlLineHighlighter = (
  tokens: Tokens,
  options: Wrapping & LineHighlighterOptions = {},
): string => printAll(lineHighlighterLayout(options.inner ?? html, options), tokens);

/** A table with a row for each line. */
export const htmlLineTable = (tokens: Tokens, options: Wrapping & LineTableOptions = {}): string =>
  printAll(lineTableLayout(options.inner ?? html, options), tokens);

/** A table with the numbers in one cell and the code in another. */
export function htmlTable(tokens: Tokens, options: Wrapping & TableOptions = {}): string {
  const ended = withPlainNewlines(tokens);
  if (!ended.at(-1)?.text.endsWith('\n')) ended.push({ type: '', text: '\n' });
  return printAll(tableLayout(options.inner ?? html, options, splitLines(ended).length), ended);
}

/** The `div` and `pre` that Pygments stylesheets expect. */
export const htmlPygments = (tokens: Tokens, options: Wrapping & PygmentsOptions = {}): string =>
  printAll(pygmentsLayout(tokenPrinter(options.inner ?? html), options), tokens);
