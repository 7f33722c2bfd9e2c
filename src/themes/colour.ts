// Arithmetic on colours written as #rgb or #rrggbb.

export const isColour = (text: unknown): text is string =>
  typeof text === 'string' && /^#(?:[\da-f]{3}){1,2}$/i.test(text);

export function channels(colour: string): number[] {
  const digits = colour.length === 4 ? colour.replace(/\w/g, '$&$&') : colour;
  return [1, 3, 5].map((at) => parseInt(digits.slice(at, at + 2), 16));
}

export const toHex = (rgb: number[]): string =>
  '#' + rgb.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('');

export function mix(from: string, to: string, amount: number): string {
  const target = channels(to);
  return toHex(channels(from).map((value, index) => value + (target[index] - value) * amount));
}

const weigh = (values: number[], weights: number[]): number =>
  values.reduce((sum, value, index) => sum + value * weights[index], 0);

function luminance(colour: string): number {
  const linear = channels(colour)
    .map((value) => value / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return weigh(linear, [0.2126, 0.7152, 0.0722]);
}

/** The WCAG 2 contrast ratio, from 1 to 21. */
export function contrast(one: string, other: string): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

export const isDark = (colour: string): boolean =>
  contrast(colour, '#fff') > contrast(colour, '#000');

/** The colour, moved towards black or white only as far as WCAG AA needs. */
export function legibleOn(background: string, colour: string): string {
  const limit = isDark(background) ? '#fff' : '#000';
  let result = colour;
  for (let step = 1; step <= 50 && contrast(result, background) < 4.5; step++) {
    result = mix(colour, limit, step / 50);
  }
  return result;
}

/** How bright a colour looks, from 0 to 255, by arithmetic that CSS can repeat. */
export function luma(colour: string): number {
  return weigh(channels(colour), [0.3, 0.6, 0.1]);
}
