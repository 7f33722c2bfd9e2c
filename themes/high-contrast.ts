import type { ThemePair } from './palettes/theme.ts';
import dark from './high-contrast.dark.ts';
import light from './high-contrast.light.ts';

export default { light, dark } satisfies ThemePair;
