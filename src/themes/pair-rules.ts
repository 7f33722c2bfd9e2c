// One set of rules for both halves of a pair, each colour choosing its half by itself.
//
// However a page goes dark, its text turns light. A relative colour can read that text colour as
// `currentColor`, and so be exactly one of two colours.
import { channels, luma, toHex } from './colour.ts';
import type { Declarations, RuleSet } from './css-text.ts';
import { BLOCK, paletteRules } from './theme-rules.ts';
import type { Palette, Style } from './theme.ts';

interface Halves<T> {
  light: T;
  dark: T;
}

/** Where a colour stands in a stylesheet. */
interface Place {
  selector: string;
  property: string;
  /** What `currentColor` is there, in each half. */
  current: Halves<string>;
}

type Choice = (colours: Halves<string>, place: Place) => string;

export const SUPPORTS_TEXT_COLOUR = '(color: rgb(from currentColor r g calc(b + 1)))';
export const SUPPORTS_SCHEME = '(color: light-dark(red, red))';

const COLOUR = /#[\da-f]+/i;
const CLEAR = '#00000000';

/** `--vermeil-dark` is 1 inside a relative colour that starts from light text, and otherwise 0. */
export const SWITCH_RULES: RuleSet = new Map([
  [':where(&)', { '--vermeil-dark': 'clamp(0, (3 * r + 6 * g + b - 1280) * 99, 1)' }],
]);

/** An expression that is 0 where `currentColor` is the light half's, and 1 where it is the dark's. */
function switchBetween({ light, dark }: Halves<string>): string {
  if (luma(light) < 127 && luma(dark) > 129) return 'var(--vermeil-dark)';
  if (luma(light) > 129 && luma(dark) < 127) return '(1 - var(--vermeil-dark))';
  const from = channels(light);
  const gaps = channels(dark).map((value, index) => value - from[index]);
  const sizes = gaps.map(Math.abs);
  const widest = sizes.indexOf(Math.max(...sizes));
  return `clamp(0, (${'rgb'[widest]} - ${from[widest]}) / ${gaps[widest]}, 1)`;
}

const alphaOf = (colour: string): number =>
  colour.length === 9 ? Math.round(parseInt(colour.slice(7), 16) / 2.55) / 100 : 1;

function relativeColour(origin: string, { light, dark }: Halves<string>, toDark: string): string {
  const between = (from: number, to: number) => {
    const step = Number(Math.abs(to - from).toFixed(2));
    return step ? `calc(${from} ${to > from ? '+' : '-'} ${step} * ${toDark})` : from;
  };
  const target = channels(dark);
  const rgb = channels(light).map((value, index) => between(value, target[index]));
  return `rgb(from ${origin} ${rgb.join(' ')} / ${between(alphaOf(light), alphaOf(dark))})`;
}

const byTextColour: Choice = (colours, { selector, property, current }) =>
  selector === BLOCK && property === 'color'
    ? // The block reads the page's text. A dark `color-scheme` on a part of a page leaves that as it is.
      relativeColour('light-dark(currentColor, #fff)', colours, 'var(--vermeil-dark)')
    : relativeColour('currentColor', colours, switchBetween(current));

const byScheme: Choice = ({ light, dark }) => `light-dark(${light}, ${dark})`;

/** `dark`, a shade off if it equals `light`: backgrounds tell the halves apart by their text. */
function unlike(light: string, dark: string): string {
  const rgb = channels(dark);
  if (toHex(rgb) !== toHex(channels(light))) return dark;
  return toHex(rgb.map((value) => (value ? value - 1 : 1)));
}

/** Gives a class a colour and a background in both halves or in neither, so their rules line up. */
function aligned({ light, dark }: Halves<Palette>): Halves<Palette> {
  const foreground = unlike(light.foreground, dark.foreground);
  const styles = { light: new Map<string, Style>(), dark: new Map<string, Style>() };
  for (const [type, one] of light.styles) {
    const first = { ...one };
    const second = { ...dark.styles.get(type) };
    if (first.colour || second.colour) {
      first.colour ??= light.foreground;
      second.colour ??= foreground;
    }
    if (first.background || second.background) {
      first.background ??= CLEAR;
      second.background ??= CLEAR;
      second.colour &&= unlike(first.colour!, second.colour);
    }
    styles.light.set(type, first);
    styles.dark.set(type, second);
  }
  const background = unlike(light.background, dark.background);
  return {
    light: { ...light, styles: styles.light },
    dark: { ...dark, foreground, background, styles: styles.dark },
  };
}

function coloursOf(rules: Halves<Declarations>, property: string): Halves<string> | undefined {
  const light = rules.light[property]?.match(COLOUR)?.[0];
  const dark = rules.dark[property]?.match(COLOUR)?.[0];
  return light && dark ? { light, dark } : undefined;
}

/** The light half's rules, with a choice in place of each colour that differs in the dark half. */
function joinHalves(pair: Halves<Palette>, choose: Choice): RuleSet {
  const { light, dark } = aligned(pair);
  const text = { light: light.foreground, dark: dark.foreground };
  const darkRules = paletteRules(dark);
  const joined: RuleSet = new Map();
  for (const [selector, declarations] of paletteRules(light)) {
    const rules = { light: declarations, dark: darkRules.get(selector)! };
    const result = { ...declarations };
    for (const [property, value] of Object.entries(declarations)) {
      const colours = coloursOf(rules, property);
      if (!colours || colours.light === colours.dark) continue;
      // In `color` itself, `currentColor` is the parent's.
      const current = property === 'color' ? text : (coloursOf(rules, 'color') ?? text);
      result[property] = value!.replace(COLOUR, choose(colours, { selector, property, current }));
    }
    joined.set(selector, result);
  }
  return joined;
}

export const followingTextColour = (pair: Halves<Palette>): RuleSet =>
  joinHalves(pair, byTextColour);

export const followingScheme = (pair: Halves<Palette>): RuleSet => joinHalves(pair, byScheme);
