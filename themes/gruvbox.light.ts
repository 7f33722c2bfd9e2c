import { gruvbox } from './palettes/gruvbox.ts';

export default gruvbox({
  foreground: '#282828',
  background: '#fbf1c7',
  red: '#9d0006',
  orange: '#af3a03',
  yellow: '#b57614',
  green: '#79740e',
  aqua: '#427b58',
  blue: '#076678',
  purple: '#8f3f71',
});
