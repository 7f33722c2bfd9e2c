import type { Theme } from './theme.ts';

export const standard = {
  credit: 'Base16, by Chris Kempson',
  black: '#151515',
  ink: '#303030',
  grey: '#505050',
  silver: '#d0d0d0',
  red: '#ac4142',
  orange: '#d28445',
  yellow: '#f4bf75',
  green: '#90a959',
  cyan: '#75b5aa',
  blue: '#6a9fb5',
  purple: '#aa759f',
  brown: '#8f5536',
};

type Scheme = typeof standard;

export const monokai: Scheme = {
  credit: 'Monokai, by Wimer Hazenberg, in Base16',
  black: '#272822',
  ink: '#49483e',
  grey: '#75715e',
  silver: '#f8f8f2',
  red: '#f92672',
  orange: '#fd971f',
  yellow: '#f4bf75',
  green: '#a6e22e',
  cyan: '#a1efe4',
  blue: '#66d9ef',
  purple: '#ae81ff',
  brown: '#cc6633',
};

export const solarized: Scheme = {
  credit: 'Solarized, by Ethan Schoonover, in Base16',
  black: '#002b36',
  ink: '#586e75',
  grey: '#657b83',
  silver: '#93a1a1',
  red: '#dc322f',
  orange: '#cb4b16',
  yellow: '#b58900',
  green: '#859900',
  cyan: '#2aa198',
  blue: '#268bd2',
  purple: '#6c71c4',
  brown: '#d33682',
};

export const dark = (scheme: Scheme): Theme => ({
  credit: scheme.credit,
  foreground: scheme.silver,
  background: scheme.black,
  tokens: {
    err: `${scheme.black} on ${scheme.red}`,
    c: scheme.grey,
    'cp nt nn nc no': scheme.yellow,
    'o p': scheme.silver,
    'k sa': scheme.purple,
    'kc kt kd': scheme.orange,
    's m gi': scheme.green,
    sr: scheme.cyan,
    'si se': scheme.brown,
    na: scheme.blue,
    gd: scheme.red,
    gh: `${scheme.blue} on ${scheme.black} bold`,
  },
});

/** `darker` replaces colours that would vanish on white. Headings bring their own background. */
export const light = (scheme: Scheme, darker: Partial<Scheme> = {}): Theme => ({
  credit: scheme.credit,
  foreground: scheme.ink,
  background: '#ffffff',
  tokens: { ...dark({ ...scheme, ...darker }).tokens, gh: dark(scheme).tokens.gh },
});
