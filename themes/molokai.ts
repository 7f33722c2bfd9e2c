import type { Theme } from './palettes/theme.ts';

export default {
  credit: 'Molokai, by Tomas Restrepo',
  foreground: '#f8f8f2',
  background: '#1b1d1e',
  tokens: {
    c: '#5e5d83 italic',
    cp: '#465457 bold',
    cs: '#465457 bold italic',
    err: '#f8f8f2 on #403d3d',
    'gi na': '#a6e22e',
    'gd gr gt nt': '#f92672',
    ge: 'italic',
    'gh go': '#999999',
    'gp no': '#66d9ef',
    'gs nl': 'bold',
    gu: '#465457',
    k: '#66d9ef bold',
    'kn o': '#f92672 bold',
    'm se': '#af87ff',
    s: '#d7d787',
    'nc nd ne nf': '#a6e22e bold',
  },
} satisfies Theme;
