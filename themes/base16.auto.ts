import dark from './base16.dark.ts';
import light from './base16.light.ts';
import type { ThemePair } from './palettes/theme.ts';

export default { light, dark } satisfies ThemePair;
