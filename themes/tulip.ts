import type { Theme } from './palettes/theme.ts';

export default {
  credit: 'Rouge',
  foreground: '#ffffff',
  background: '#231529',
  tokens: {
    c: '#6d6e70 italic',
    'cp nv': '#41ff5b bold',
    'err gr': '#ffffff on #cc0000',
    'k sa': '#fff02a bold',
    'o p nf py na': '#41ff5b',
    gd: '#cc0000',
    gi: '#3fb34f',
    ge: 'italic',
    'gs nb kn kp kr gh gu': 'bold',
    'gt gl': '#ffffff on #766daf',
    'kc nl nt m ld ss': '#9f93e6 bold',
    'kt no nc nd nn bp ne se sc si': '#faaf4c bold',
    s: '#fff0a6 bold',
    ni: '#999999 bold',
    w: '#bbbbbb',
  },
} satisfies Theme;
