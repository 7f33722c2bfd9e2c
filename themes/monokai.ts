import type { Theme } from './palettes/theme.ts';

export default {
  credit: 'Monokai, by Wimer Hazenberg',
  foreground: '#f8f8f2',
  background: '#49483e',
  marked: '#32322a',
  tokens: {
    c: '#75715e italic',
    cp: '#75715e bold',
    cs: '#75715e bold italic',
    err: '#960050 on #1e0010',
    gi: '#ffffff on #324932',
    gd: '#ffffff on #493131',
    ge: '#000000 italic',
    'gr gt nt': '#f92672',
    'gh gp': '#999999',
    go: '#888888',
    'gs nl': 'bold',
    gu: '#aaaaaa',
    'k sa': '#66d9ef bold',
    'kn o': '#f92672 bold',
    'm se': '#ae81ff',
    s: '#e6db74',
    na: '#a6e22e',
    'nc nd ne nf': '#a6e22e bold',
    no: '#66d9ef',
  },
} satisfies Theme;
