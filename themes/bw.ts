import type { Theme } from './palettes/theme.ts';

export default {
  credit: 'Pygments',
  foreground: '#000000',
  background: '#ffffff',
  marked: '#e8e8e8',
  tokens: {
    'c s ge': 'italic',
    'k o nc nn ne ni nt sa si se gh gu gs gp': 'bold',
    'cp kp kt': '',
    err: '#ff0000',
  },
} satisfies Theme;
