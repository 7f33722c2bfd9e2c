import type { Theme } from './theme.ts';

type Hue =
  'foreground' | 'background' | 'red' | 'orange' | 'yellow' | 'green' | 'aqua' | 'blue' | 'purple';

export const gruvbox = (hues: Record<Hue, string>): Theme => ({
  credit: 'gruvbox, by Pavel Pertsev',
  foreground: hues.foreground,
  background: hues.background,
  tokens: {
    err: `${hues.red} bold`,
    c: '#928374 italic',
    'k sa nt gd': hues.red,
    'kd se': hues.orange,
    kt: hues.yellow,
    s: `${hues.green} italic`,
    'na gi': hues.green,
    gh: `${hues.green} bold`,
    'cp nn nc': hues.aqua,
    ss: hues.blue,
    'kc no m': hues.purple,
  },
});
