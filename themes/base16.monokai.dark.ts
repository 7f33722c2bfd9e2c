import { dark, monokai } from './palettes/base16.ts';

export default dark(monokai);
