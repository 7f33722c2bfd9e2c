import type { ThemePair } from '../src/themes/theme.ts';
import dark from './default.dark.ts';
import light from './default.light.ts';

export default { light, dark } satisfies ThemePair;
