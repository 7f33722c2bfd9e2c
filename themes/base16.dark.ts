import { dark, standard } from './palettes/base16.ts';

export default dark(standard);
