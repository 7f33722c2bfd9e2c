import { gruvbox } from './palettes/gruvbox.ts';

export default gruvbox({
  foreground: '#fbf1c7',
  background: '#282828',
  red: '#fb4934',
  orange: '#fe8019',
  yellow: '#fabd2f',
  green: '#b8bb26',
  aqua: '#8ec07c',
  blue: '#83a598',
  purple: '#d3869b',
});
