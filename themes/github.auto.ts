import dark from './github.dark.ts';
import light from './github.light.ts';
import type { ThemePair } from './palettes/theme.ts';

export default { light, dark } satisfies ThemePair;
