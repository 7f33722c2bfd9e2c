import type { ThemePair } from './palettes/theme.ts';
import dark from './default.dark.ts';
import light from './default.light.ts';

export default { light, dark, transparent: true } satisfies ThemePair;
