// The styles of the `ansi` language's classes, for a theme that does not give its own.
import { isDark, legibleOn } from './colour.ts';

/** Each hue on a light background, and on a dark one. */
const HUES = {
  'ansi-r': ['#9a0f0f', '#ffaaa5'],
  'ansi-g': ['#105424', '#7ed98b'],
  'ansi-y': ['#604500', '#e8cb66'],
  'ansi-b': ['#094492', '#a3c8ff'],
  'ansi-m': ['#7d1a7a', '#f0b0f0'],
  'ansi-c': ['#00515c', '#6fd6e0'],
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
