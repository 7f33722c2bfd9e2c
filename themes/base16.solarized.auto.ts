import dark from './base16.solarized.dark.ts';
import light from './base16.solarized.light.ts';
import type { ThemePair } from './palettes/theme.ts';

export default { light, dark } satisfies ThemePair;
