import dark from './base16.monokai.dark.ts';
import light from './base16.monokai.light.ts';
import type { ThemePair } from './palettes/theme.ts';

export default { light, dark } satisfies ThemePair;
