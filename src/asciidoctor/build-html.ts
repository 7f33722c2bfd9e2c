// Build mode: colours a block's converted HTML, as the page would.
import type { Palette } from '../themes/theme.ts';
import { inlineStyle } from '../themes/themes.ts';
import { findGaps } from '../markup/callouts.ts';
import { Colouring } from '../markup/colouring.ts';
import { escapeAttribute, escapeHtml } from '../markup/escape.ts';
import { parseLineRanges } from '../markup/line-ranges.ts';
import { gutterWidth, LINE_STYLE, NUMBER_STYLE } from '../markup/lines-css.ts';
import { lexNow } from './lex-now.ts';
import { readHtml } from './read-html.ts';

export interface BuildOptions {
  request: string;
  guard?: string;
  numbers: boolean;
  start: number;
  marked?: string;
  /** Inline styles from this palette, instead of classes. */
  palette?: Palette;
  onError(error: Error): void;
}

interface Line {
  pieces: { html: string; isTag?: boolean }[];
  end: string;
  depth: number;
  /** Whether the line closes an element that an earlier one opened. */
  closes?: boolean;
}

function colouredLines(html: string, { request, guard, palette, onError }: BuildOptions): Line[] {
  const { text, markers, parts } = readHtml(html);
  const colouring = new Colouring(text, findGaps(text, markers, guard));
  try {
    colouring.add(...lexNow(colouring.code, request));
  } catch (error) {
    onError(error as Error);
  }
  const lines: Line[] = [];
  let line!: Line;
  const endLine = (end: string) => {
    if (line) line.end = end;
    lines.push((line = { pieces: [], end: '', depth: 0 }));
  };
  endLine('');
  for (const part of parts) {
    if ('html' in part) {
      if (part.endsLine) endLine(part.html);
      else line.pieces.push({ html: part.html, isTag: !!part.depth });
      if ((line.depth += part.depth) < 0) line.closes = true;
      continue;
    }
    for (const { type, text } of colouring.tokens(part.start, part.end)) {
      const look = palette ? `style="${inlineStyle(palette, type)}"` : `class="${type}"`;
      for (const [index, piece] of text.split('\n').map(escapeHtml).entries()) {
        if (index) endLine('\n');
        if (piece) line.pieces.push({ html: type ? `<span ${look}>${piece}</span>` : piece });
      }
    }
  }
  return line.pieces.length ? lines : lines.slice(0, -1);
}

/** Returns the inner HTML of `code`, and the attributes that it needs. */
export function buildHtml(
  html: string,
  options: BuildOptions,
): [html: string, classes: string, style?: string] {
  const { numbers, start, marked, palette } = options;
  const lines = colouredLines(html, options);
  const isMarked = parseLineRanges(marked ?? '');
  const span = (classes: string, style: string, inner: string) =>
    `<span class="${classes}"${palette ? ` style="${escapeAttribute(style)}"` : ''}>${inner}</span>`;
  const tint = `background-color:${palette?.marked}`;

  // With no stylesheet there is no generated content, so the number is text that cannot be selected.
  const label = (number: number) =>
    palette
      ? span('lineno', `${NUMBER_STYLE};color:${palette.gutter}`, `${number}`)
      : `<span class="vermeil-number" data-number="${number}"></span>`;

  const body = lines.map(({ pieces, end, depth, closes }, index) => {
    const number = start + index;
    let inner = pieces.map((piece) => piece.html).join('');
    if (isMarked(number)) {
      inner =
        depth || closes
          ? pieces.map(({ html, isTag }) => (isTag ? html : span('hll', tint, html))).join('')
          : span('hll vermeil-line', `${LINE_STYLE};${tint}`, inner);
    }
    return (numbers ? label(number) : '') + inner + end;
  });

  const styles = [
    numbers && `--vermeil-gutter:${gutterWidth(start, start + lines.length - 1)}`,
    palette && (numbers || marked) && 'display:block;position:relative',
    palette && numbers && 'padding-left:var(--vermeil-gutter)',
  ];
  const classes = [(numbers || marked) && 'vermeil-lines', numbers && 'vermeil-numbered'];
  return [
    body.join(''),
    classes.filter(Boolean).join(' '),
    styles.filter(Boolean).join(';') || undefined,
  ];
}
