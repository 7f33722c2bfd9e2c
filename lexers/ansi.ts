/* eslint-disable no-control-regex -- Escape sequences are made of control characters. */
import {
  Ansi,
  Generic,
  Text,
  lexer,
  perRun,
  rule,
  type Callback,
  type Meta,
  type Token,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Terminal output with colours',
  filenames: ['*.ansi'],
};

/** A hue's token, plain and bold. Themes know only these, so that each can keep them legible. */
type Hue = readonly [plain: Token, bold: Token];

const red: Hue = [Ansi.Red, Ansi.BoldRed];
const green: Hue = [Ansi.Green, Ansi.BoldGreen];
const yellow: Hue = [Ansi.Yellow, Ansi.BoldYellow];
const blue: Hue = [Ansi.Blue, Ansi.BoldBlue];
const magenta: Hue = [Ansi.Magenta, Ansi.BoldMagenta];
const cyan: Hue = [Ansi.Cyan, Ansi.BoldCyan];
const grey: Hue = [Ansi.Grey, Ansi.BoldGrey];

/** Black and white are the text's own colour, since one of them is always unreadable. */
const basic = [undefined, red, green, yellow, blue, magenta, cyan, undefined];
const bright = [grey, ...basic.slice(1)];

function nearestHue(r: number, g: number, b: number): Hue | undefined {
  const most = Math.max(r, g, b);
  const least = Math.min(r, g, b);
  if (most - least < 40) return most > 60 && most < 190 ? grey : undefined;
  const middle = (most + least) / 2;
  return basic[Number(r > middle) + 2 * Number(g > middle) + 4 * Number(b > middle)];
}

/** xterm's 256 colours: the 16 named ones, a cube of 6 × 6 × 6, and 24 greys. */
function indexedHue(index: number): Hue | undefined {
  if (index < 16) return [...basic, ...bright][index];
  const shade = 8 + 10 * (index - 232);
  if (index >= 232) return nearestHue(shade, shade, shade);
  const level = (place: number) =>
    [0, 95, 135, 175, 215, 255][Math.floor((index - 16) / place) % 6];
  return nearestHue(level(36), level(6), level(1));
}

/** Reads what follows 38, 48 or 58: `5;index` or `2;red;green;blue`. */
function takeColour(next: () => number): Hue | undefined {
  return next() === 5 ? indexedHue(next()) : nearestHue(next(), next(), next());
}

interface Pen {
  colour?: Hue;
  background?: Hue;
  bold?: boolean;
  faint?: boolean;
  italic?: boolean;
  underline?: boolean;
  reverse?: boolean;
}

const switches: Record<number, Pen | undefined> = {
  1: { bold: true },
  2: { faint: true },
  3: { italic: true },
  4: { underline: true },
  7: { reverse: true },
  22: { bold: false, faint: false },
  23: { italic: false },
  24: { underline: false },
  27: { reverse: false },
  39: { colour: undefined },
  49: { background: undefined },
};

/** What one code changes, given a way to read the numbers that follow it. */
function changeOf(code: number, next: () => number): Pen | undefined {
  if (code === 38) return { colour: takeColour(next) };
  if (code === 48) return { background: takeColour(next) };
  if (code === 58) takeColour(next);
  if (code >= 30 && code <= 37) return { colour: basic[code - 30] };
  if (code >= 40 && code <= 47) return { background: basic[code - 40] };
  if (code >= 90 && code <= 97) return { colour: bright[code - 90] };
  if (code >= 100 && code <= 107) return { background: bright[code - 100] };
  return switches[code];
}

/** Spells `38:2::r:g:b`, which may name a colour space, and `4:3`, a kind of underline, the old way. */
function withoutColons(parameter: string): string[] {
  const parts = parameter.split(':');
  if (parts[0] === '4') return [parts[1] === '0' ? '24' : '4'];
  return parts.length > 5 ? [...parts.slice(0, 2), ...parts.slice(3, 6)] : parts;
}

const terminal = perRun((): { pen: Pen } => ({ pen: {} }));

const setPen: Callback = ([, parameters], context) => {
  const state = terminal(context);
  const codes = parameters.split(';').flatMap(withoutColons);
  let index = 0;
  const next = () => Number(codes[index++] ?? 0);
  while (index < codes.length) {
    const code = next();
    state.pen = code === 0 ? {} : { ...state.pen, ...changeOf(code, next) };
  }
  context.emit(Ansi.Escape);
};

/** A background is shown as bold text of its hue. */
function tokenOf({ colour, background, bold, faint, italic, underline, reverse }: Pen): Token {
  const hue = background ?? colour ?? (faint ? grey : undefined);
  const strong = bold || reverse || background !== undefined;
  if (hue) return hue[strong ? 1 : 0];
  if (italic || underline) return strong ? Generic.EmphStrong : Generic.Emph;
  return strong ? Generic.Strong : Text;
}

export default lexer({
  states: {
    root: [
      rule(/(?:\x1b\[|\x9b)([\d;:]*)m/, setPen),
      // Moving the cursor, erasing and the like.
      rule(/(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]?/, Ansi.Escape),
      // A title, a link's address or other data for the terminal.
      rule(/\x1b[\]PX^_][^\x07\x1b\n]*(?:\x07|\x1b\\)/, Ansi.Escape),
      rule(/\x1b[ -/]*[0-~]?|[\x07\x0e\x0f]/, Ansi.Escape),
      rule(/[^\x07\x0e\x0f\x1b\x9b]+/, (_, context) =>
        context.emit(tokenOf(terminal(context).pen)),
      ),
    ],
  },
});
