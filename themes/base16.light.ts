import { light, standard } from './palettes/base16.ts';

export default light(standard, { silver: standard.ink, yellow: '#b07d2e' });
