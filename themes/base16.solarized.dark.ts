import { dark, solarized } from './palettes/base16.ts';

export default dark(solarized);
