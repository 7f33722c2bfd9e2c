// A theme as it is written, and as the formatters read it.
import { isColour, isDark, legibleOn, mix } from './colour.ts';
import { parentOf, tokenNames } from './token-names.ts';

/** Colours are `#rgb` or `#rrggbb`. */
export interface Theme {
  /** Whose colours these are. */
  readonly credit?: string;
  readonly foreground: string;
  readonly background: string;
  /** The background of marked lines. By default, a tint of `background`. */
  readonly marked?: string;
  /** The colour of line numbers. By default, a dimmed `foreground`. */
  readonly gutter?: string;
  /**
   * From classes, separated by spaces, to a style such as `#a00 on #fee bold italic underline`.
   * A class that is left out has the style of its parent: `s2` that of `s`.
   */
  readonly tokens: Readonly<Record<string, string>>;
}

/** A theme, or its name, for each colour scheme. */
export interface ThemePair {
  readonly light: Theme | string;
  readonly dark: Theme | string;
}

export interface Style {
  colour?: string;
  background?: string;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
}

/** A theme with its defaults filled in and a style for every class. */
export interface Palette {
  foreground: string;
  background: string;
  marked: string;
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
  for (let word; (word = words.shift());) {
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
