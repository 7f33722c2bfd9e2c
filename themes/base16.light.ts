import { light, standard } from './palettes/base16.ts';

// Darker where the scheme's own colours vanish on white.
export default light({ ...standard, silver: standard.ink, yellow: '#b07d2e' });
