import { light, monokai } from './palettes/base16.ts';

export default light(monokai, {
  silver: monokai.ink,
  yellow: '#b07d2e',
  green: '#679410',
  cyan: '#2a9686',
  blue: '#1a93ab',
});
