import dark from './catppuccin.dark.ts';
import light from './catppuccin.light.ts';
import type { ThemePair } from './palettes/theme.ts';

export default { light, dark } satisfies ThemePair;
