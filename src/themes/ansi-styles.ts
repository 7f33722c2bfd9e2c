// The styles of the `ansi` language's classes, for a theme that does not give its own.
import { isDark, legibleOn } from './colour.ts';

/** Each hue on a light background, and on a dark one. */
const HUES = {
  'ansi-r': ['#a11', '#ff9a94'],
  'ansi-g': ['#135c29', '#7ed98b'],
  'ansi-y': ['#664a00', '#e8cb66'],
  'ansi-b': ['#0a4a9e', '#94bfff'],
  'ansi-m': ['#851d82', '#eba3eb'],
  'ansi-c': ['#005763', '#6fd6e0'],
};

/** `ground` is the background on which text is hardest to read, that of a marked line. */
export function ansiStyles(ground: string, grey: string) {
  const colours = Object.entries(HUES).map(([type, [onLight, onDark]]) => ({
    type,
    colour: legibleOn(ground, isDark(ground) ? onDark : onLight),
  }));
  return [...colours, { type: 'ansi-k', colour: grey }].flatMap(({ type, colour }) => [
    [type, { colour }] as const,
    [`${type}b`, { colour, bold: true }] as const,
  ]);
}
