import type { Theme } from './palettes/theme.ts';

export default {
  credit: 'Rouge',
  foreground: '#faf6e4',
  background: '#122b3b',
  tokens: {
    'gl gt': '#dee5e7 on #4e5d62',
    'gp nv': '#a8e1fe bold',
    c: '#6c8b9f italic',
    'cp kt no nc nd nn bp ne': '#b2fd6d bold',
    err: '#fefeec on #cc0000',
    gr: '#cc0000 bold italic',
    'k sa': '#f6dd62 bold',
    'o se sc si': '#4df4ff bold',
    p: '#4df4ff',
    gd: '#cc0000',
    gi: '#b2fd6d',
    ge: 'italic',
    'gs nb': 'bold',
    'kc m ld ss': '#f696db bold',
    'kn kp kr gh gu nl nt': '#ffb000 bold',
    s: '#fff0a6 bold',
    ni: '#999999 bold',
    'w go': '#bbbbbb',
    'nf py na': '#a8e1fe',
  },
} satisfies Theme;
