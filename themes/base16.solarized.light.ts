import { light, solarized } from './palettes/base16.ts';

export default light(solarized);
