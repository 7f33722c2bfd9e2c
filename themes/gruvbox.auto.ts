import dark from './gruvbox.dark.ts';
import light from './gruvbox.light.ts';
import type { ThemePair } from './palettes/theme.ts';

export default { light, dark } satisfies ThemePair;
