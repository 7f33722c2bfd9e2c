// A theme as the formatters read it.
import type { Theme, ThemePair } from '../../themes/palettes/theme.ts';
import { ansiStyles } from './ansi-styles.ts';
import { isColour, isDark, legibleOn, mix } from './colour.ts';
import { parentOf, tokenNames } from './token-names.ts';

export type { Theme, ThemePair };

export interface Style {
  colour?: string;
  background?: string;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  hidden?: boolean;
}

/** A theme with its defaults filled in and a style for every class. */
export interface Palette {
  foreground: string;
  background: string;
  marked: string;
  /** The colour of plain text on a marked line, where it is not the block's. */
  markedText?: string;
  gutter: string;
  styles: ReadonlyMap<string, Style>;
}

function checkColour(value: unknown, place: string): string {
  if (isColour(value)) return value;
  const found = JSON.stringify(value);
  throw new TypeError(`Vermeil: a theme's ${place} must be #rgb or #rrggbb, not ${found}`);
}

function parseStyle(text: string, classes: string): Style {
  const style: Style = {};
  const words: string[] = String(text).match(/\S+/g) ?? [];
  while (words.length) {
    const word = words.shift();
    if (word === 'bold' || word === 'italic' || word === 'underline') style[word] = true;
    else if (word === 'on')
      style.background = checkColour(words.shift(), `background for "${classes}"`);
    else style.colour = checkColour(word, `colour for "${classes}"`);
  }
  return style;
}

export function toPalette(theme: Theme): Palette {
  const foreground = checkColour(theme.foreground, 'foreground');
  const background = checkColour(theme.background, 'background');
  const tint = isDark(background) ? mix(background, '#fff', 0.12) : mix(background, '#fc0', 0.2);
  const marked = checkColour(theme.marked ?? tint, 'marked');
  const dimmed = legibleOn(marked, mix(foreground, background, 0.5));
  const gutter = checkColour(theme.gutter ?? dimmed, 'gutter');

  const styles = new Map<string, Style>([
    ['', {}],
    ['gl', { colour: gutter }],
    ['ansi-esc', { hidden: true }],
    ...ansiStyles(marked, gutter),
  ]);
  for (const [classes, text] of Object.entries(theme.tokens ?? {})) {
    for (const type of classes.trim().split(/\s+/)) {
      if (!type || !tokenNames.has(type)) {
        throw new TypeError(
          `Vermeil: a theme styles ${JSON.stringify(type)}, which is no token class`,
        );
      }
      styles.set(type, parseStyle(text, classes));
    }
  }
  for (const type of tokenNames.keys()) {
    if (!styles.has(type)) styles.set(type, styles.get(parentOf(type))!);
  }
  return { foreground, background, marked, gutter, styles };
}
