import type { Theme } from './palettes/theme.ts';

export default {
  credit: "Igor Pro's editor, as in Rouge",
  foreground: '#444444',
  background: '#ffffff',
  tokens: {
    c: '#ff0000',
    'cp cs': '#cc00a3',
    'k sa': '#0000ff',
    'kc nb': '#c34e00',
    kr: '#007575',
    s: '#009c00',
  },
} satisfies Theme;
