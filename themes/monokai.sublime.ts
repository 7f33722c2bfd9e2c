import type { Theme } from './palettes/theme.ts';

export default {
  credit: 'Monokai, by Wimer Hazenberg',
  foreground: '#ffffff',
  background: '#272822',
  tokens: {
    gh: '#999999',
    'sr nb': '#f6aa11',
    bp: '',
    go: '#888888',
    gp: '#555555',
    gu: '#aaaaaa',
    c: '#75715e',
    ge: 'italic',
    'kc kd kr kt no': '#66d9ef',
    'm sc se ss': '#ae81ff',
    s: '#e6db74',
    'na nc nd ne nf gi': '#a6e22e',
    'k o nt gd gr gt err': '#f92672',
  },
} satisfies Theme;
