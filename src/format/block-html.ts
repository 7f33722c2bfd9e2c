// Colours a block's HTML ahead of time, as the page would: for Asciidoctor's build mode and the plugins.
import type { TokenPairs } from '../engine/job.ts';
import { BIDI_OVERRIDE } from '../markup/bidi.ts';
import { findGaps } from '../markup/gaps.ts';
import { Colouring, type Piece } from '../markup/colouring.ts';
import { attributeHtml, escapeHtml } from '../markup/escape.ts';
import { parseLineRanges } from '../markup/line-ranges.ts';
import { gutterWidth, LINE_STYLE, NUMBER_STYLE } from '../markup/lines-css.ts';
import { Lines, MARKS, NUMBER } from '../markup/lines.ts';
import { BIDI, BIDI_STYLE, showOverrides } from '../markup/show-bidi.ts';
import type { Palette } from '../themes/theme.ts';
import { inlineStyle } from '../themes/themes.ts';
import { readHtml } from './read-html.ts';

export interface BuildOptions {
  /** Gives the tokens of the block's code. If it throws, the block stays plain. */
  lex(code: string): [TokenPairs, classes: readonly string[]];
  onError(error: Error): void;
  /** The comment guard before callouts, where the author has set one. */
  guard?: string;
  numbers: boolean;
  start: number;
  marked?: string;
  /** Inline styles from this palette, instead of classes. */
  palette?: Palette;
}

export interface BuiltBlock {
  /** The inner HTML of `code`. */
  html: string;
  /** The attributes that `code` needs. */
  classes: string[];
  style?: string;
}

const isMark = ({ type }: Piece) => Object.values(MARKS).includes(type);

function openingTag(classes: string, style?: string, attributes: Piece['attributes'] = []): string {
  const all: [string, string | undefined][] = [['class', classes], ['style', style], ...attributes];
  const written = all.map(([name, value]) => (value ? attributeHtml(name, value) : ''));
  return `<span${written.join('')}>`;
}

function markTag({ type }: Piece, palette?: Palette): string {
  const tint = `background-color:${palette?.marked}`;
  if (!palette) return openingTag(type);
  return type === MARKS.whole ? openingTag(type, `${LINE_STYLE};${tint}`) : openingTag('hll', tint);
}

function pieceHtml({ type, text, attributes }: Piece, palette?: Palette): string {
  const inner = escapeHtml(text);
  if (!type) return inner;
  // A page may have the theme's stylesheet alone, so an override is always contained inline.
  if (type === BIDI) return `${openingTag(type, BIDI_STYLE, attributes)}${inner}</span>`;
  if (!palette) return `${openingTag(type, undefined, attributes)}${inner}</span>`;
  if (type !== NUMBER) return `<span style="${inlineStyle(palette, type)}">${inner}</span>`;
  // With no stylesheet there is no generated content, so the number is text that cannot be selected.
  const [[, number]] = attributes!;
  return `${openingTag('lineno', `${NUMBER_STYLE};color:${palette.gutter}`)}${number}</span>`;
}

function bodyHtml(source: string, options: BuildOptions, lines: Lines): string {
  const { numbers, start, marked = '', palette } = options;
  const reading = readHtml(source);
  const colouring = new Colouring(
    reading.text,
    findGaps(reading.text, reading.markers, options.guard),
  );
  const numbering = { numbers, first: start, isMarked: parseLineRanges(marked) };
  const hasOverrides = BIDI_OVERRIDE.test(reading.text);
  try {
    colouring.tokens.add(...options.lex(colouring.code));
  } catch (error) {
    options.onError(error as Error);
  }
  lines.read(reading);

  let html = '';
  let openMark: Piece | undefined;
  const closeMark = () => {
    if (openMark) html += '</span>';
    openMark = undefined;
  };
  for (const part of reading.parts) {
    if ('html' in part) {
      if (!part.isCallout || openMark?.type !== MARKS.whole) closeMark();
      html += part.html;
      continue;
    }
    const tokens = colouring.pieces(part.start, part.end);
    for (const piece of lines.decorate(
      hasOverrides ? showOverrides(tokens) : tokens,
      part,
      numbering,
    )) {
      if (piece.text === '\n' || isMark(piece)) closeMark();
      if (isMark(piece)) openMark = piece;
      html += isMark(piece) ? markTag(piece, palette) : pieceHtml(piece, palette);
    }
  }
  closeMark();
  return html;
}

export function buildHtml(source: string, options: BuildOptions): BuiltBlock {
  const { numbers, start, marked, palette } = options;
  const lines = new Lines();
  const html = bodyHtml(source, options, lines);
  const styles = [
    numbers && `--vermeil-gutter:${gutterWidth(start, start + lines.count - 1)}`,
    palette && (numbers || marked) && 'display:block;position:relative',
    palette && numbers && 'padding-left:var(--vermeil-gutter)',
    palette && marked && 'box-sizing:border-box;min-width:min-content',
  ];
  const classes = [
    (numbers || marked) && 'vermeil-lines',
    numbers && 'vermeil-numbered',
    marked && 'vermeil-marked',
  ];
  return {
    html,
    classes: classes.filter((name): name is string => !!name),
    style: styles.filter(Boolean).join(';') || undefined,
  };
}
