// The terminal formatters. Plain text keeps the terminal's own colours.
import { channels } from '../themes/colour.ts';
import { showControls } from './controls.ts';
import { withoutEscapes, type Tokens } from './lines.ts';
import type { Style } from '../themes/theme.ts';
import { paletteOf, type ThemeChoice } from '../themes/themes.ts';

interface TerminalOptions {
  /** Of a pair, the dark half is used. */
  theme?: ThemeChoice;
}

/** The parameters that follow 38 or 48 in an escape sequence. */
type Encoding = (rgb: number[]) => string;

const LEVELS = [0, 95, 135, 175, 215, 255];

/** Colours 16 to 255: a cube, then greys. The first 16 vary from one terminal to the next. */
function xtermColour(index: number): number[] {
  if (index >= 232) return Array(3).fill(8 + 10 * (index - 232));
  return [36, 6, 1].map((place) => LEVELS[Math.floor((index - 16) / place) % 6]);
}

const indexed: Encoding = (rgb) => {
  const distances = Array.from({ length: 240 }, (_, index) =>
    xtermColour(index + 16).reduce((sum, value, channel) => sum + (value - rgb[channel]) ** 2, 0),
  );
  return `5;${16 + distances.indexOf(Math.min(...distances))}`;
};

const direct: Encoding = (rgb) => `2;${rgb.join(';')}`;

const parameters = (style: Style, encode: Encoding): string =>
  [
    style.colour && `38;${encode(channels(style.colour))}`,
    style.background && `48;${encode(channels(style.background))}`,
    style.bold && '1',
    style.italic && '3',
    style.underline && '4',
  ]
    .filter(Boolean)
    .join(';');

function terminal(
  tokens: Tokens,
  { theme = 'default' }: TerminalOptions,
  encode: Encoding,
): string {
  const { styles } = paletteOf(theme, 'dark');
  const codes = new Map<string, string>();
  return withoutEscapes(tokens)
    .map(({ type, text }) => {
      if (!codes.has(type)) codes.set(type, parameters(styles.get(type) ?? {}, encode));
      const code = codes.get(type);
      // Each line stands alone, for pagers, `head` and `grep`.
      return code
        ? showControls(text).replace(/[^\n]+/g, `\x1b[${code}m$&\x1b[0m`)
        : showControls(text);
    })
    .join('');
}

/** Escape sequences for the nearest of xterm's 256 colours. */
export const terminal256 = (tokens: Tokens, options: TerminalOptions = {}): string =>
  terminal(tokens, options, indexed);

/** Escape sequences for 24-bit colour. */
export const terminalTruecolor = (tokens: Tokens, options: TerminalOptions = {}): string =>
  terminal(tokens, options, direct);
