// The HTML formatters. Their markup is Rouge's, so that its stylesheets apply.
import type { TextToken } from '../engine/token-list.ts';
import { parseLineRanges } from '../markup/line-ranges.ts';
import { escapeAttribute, escapeHtml } from '../markup/escape.ts';
import { splitLines, withPlainNewlines, type Tokens } from './lines.ts';
import { inlineStyle, paletteOf, type ThemeChoice } from '../themes/themes.ts';

export type Formatter = (tokens: Tokens) => string;

interface Wrapping {
  /** Writes the code that is wrapped. By default, `html`. */
  inner?: Formatter;
}

interface Numbering extends Wrapping {
  startLine?: number;
  tableClass?: string;
  gutterClass?: string;
  codeClass?: string;
}

const UNSELECTABLE = ['-moz-', '-ms-', '-webkit-', '']
  .map((by) => `${by}user-select: none;`)
  .join('');

/** `content` is HTML already. */
function element(tag: string, attributes: Record<string, string>, content: string): string {
  const list = Object.entries(attributes).map(
    ([name, value]) => ` ${name}="${escapeAttribute(value)}"`,
  );
  return `<${tag}${list.join('')}>${content}</${tag}>`;
}

/** Puts the number in place of `%i`, `%d`, or a padded `%3i` or `%03i`. */
const numbered = (format: string, line: number): string =>
  format.replace(/%%|%(0?)(\d{0,2})[ids]/g, (all, zero: string, width: string) =>
    all === '%%' ? '%' : `${line}`.padStart(+width, zero || ' '),
  );

function firstLine({ startLine = 1 }: Numbering): number {
  if (Number.isSafeInteger(startLine)) return startLine;
  throw new TypeError(
    `Vermeil: startLine must be a whole number, not ${JSON.stringify(startLine)}`,
  );
}

/** One token as HTML. Plain text gets no tag. */
export const span = ({ type, text }: TextToken): string =>
  type ? `<span class="${escapeAttribute(type)}">${escapeHtml(text)}</span>` : escapeHtml(text);

/** Spans with classes. */
export const html: Formatter = (tokens) => withPlainNewlines(tokens).map(span).join('');

/** Spans with `style` attributes, for places that take no stylesheet. */
export function htmlInline(tokens: Tokens, options: { theme?: ThemeChoice } = {}): string {
  const palette = paletteOf(options.theme ?? 'default');
  return withPlainNewlines(tokens)
    .map(({ type, text }) =>
      type
        ? element('span', { style: inlineStyle(palette, type) }, escapeHtml(text))
        : escapeHtml(text),
    )
    .join('');
}

/** An element around each line. */
export function htmlLinewise(
  tokens: Tokens,
  options: Wrapping & { tagName?: string; class?: string } = {},
): string {
  const { inner = html, tagName = 'div', class: format = 'line-%i' } = options;
  if (!/^(?!(?:script|style)$)[a-z][a-z\d-]*$/i.test(tagName)) {
    throw new TypeError(`Vermeil: ${JSON.stringify(tagName)} cannot be the tag around a line`);
  }
  return splitLines(tokens)
    .map((line, index) =>
      element(tagName, { class: numbered(format, index + 1) }, `${inner(line)}\n`),
    )
    .join('');
}

/** A span around chosen lines: `[1, 3]` or `'1,3-5'`. */
export function htmlLineHighlighter(
  tokens: Tokens,
  options: Wrapping & {
    highlightLines?: readonly number[] | string;
    highlightLineClass?: string;
  } = {},
): string {
  const { inner = html, highlightLines = [], highlightLineClass = 'hll' } = options;
  const listed = new Set<unknown>(highlightLines);
  const isMarked =
    typeof highlightLines === 'string'
      ? parseLineRanges(highlightLines)
      : (line: number) => listed.has(line);
  return splitLines(tokens)
    .map((line) => `${inner(line)}\n`)
    .map((line, index) =>
      isMarked(index + 1) ? element('span', { class: highlightLineClass }, line) : line,
    )
    .join('');
}

function cells(
  options: Numbering,
  gutter: string,
  code: string,
  style?: { style: string },
): string {
  const { gutterClass = 'rouge-gutter', codeClass = 'rouge-code' } = options;
  return (
    element('td', { class: `${gutterClass} gl`, ...style }, gutter) +
    element('td', { class: codeClass }, `<pre>${code}</pre>`)
  );
}

/** A table with a row for each line. */
export function htmlLineTable(
  tokens: Tokens,
  options: Numbering & { lineId?: string; lineClass?: string } = {},
): string {
  const {
    inner = html,
    tableClass = 'rouge-line-table',
    lineId = 'line-%i',
    lineClass = 'lineno',
  } = options;
  const first = firstLine(options);
  const rows = splitLines(tokens).map((line, index) => {
    const row = cells(options, `<pre>${first + index}</pre>`, `${inner(line)}\n`, {
      style: UNSELECTABLE,
    });
    return element('tr', { id: numbered(lineId, first + index), class: lineClass }, row);
  });
  return element('table', { class: tableClass }, `<tbody>${rows.join('')}</tbody>`);
}

/** A table with the numbers in one cell and the code in another. */
export function htmlTable(
  tokens: Tokens,
  options: Numbering & { lineFormat?: string } = {},
): string {
  const { inner = html, tableClass = 'rouge-table', lineFormat = '%i' } = options;
  const first = firstLine(options);
  const ended = withPlainNewlines(tokens);
  if (!ended.at(-1)?.text.endsWith('\n')) ended.push({ type: '', text: '\n' });
  const numbers = splitLines(ended).map((_, index) => `${numbered(lineFormat, first + index)}\n`);
  const gutter = `<pre class="lineno">${escapeHtml(numbers.join(''))}</pre>`;
  // A parser drops a newline that directly follows <pre>, which would put the numbers out by one.
  const row = cells(options, gutter, inner(ended).replace(/^\n(?!$)/, '\n\n'));
  return element('table', { class: tableClass }, `<tbody><tr>${row}</tr></tbody>`);
}

/** The `div` and `pre` that Pygments stylesheets expect. */
export function htmlPygments(
  tokens: Tokens,
  options: Wrapping & { cssClass?: string } = {},
): string {
  const { inner = html, cssClass = 'codehilite' } = options;
  const pre = element('pre', { class: cssClass }, `<code>${inner(tokens)}</code>`);
  return `<div class="highlight">${pre}</div>`;
}
