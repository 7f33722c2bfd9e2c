// Finding a theme, and the CSS that derives from it.
import { nearest } from '../languages/nearest.ts';
import { declarationText } from './css-text.ts';
import { stylesheet, type CssOptions } from './stylesheet.ts';
import { themes } from './theme-list.ts';
import { styleDeclarations } from './theme-rules.ts';
import { toPalette, type Palette, type Theme, type ThemePair } from './theme.ts';

export { themes };

/** A name, two names as in `github.light,github.dark`, a theme or a pair. */
export type ThemeChoice = string | Theme | ThemePair;

type Half = 'light' | 'dark';

function findTheme(choice: ThemeChoice): Theme | ThemePair {
  if (typeof choice === 'object' && choice) return choice;
  if (typeof choice !== 'string')
    throw new TypeError('Vermeil: a theme must be a name or an object');
  const names = choice.split(',').map((name) => name.trim().toLowerCase());
  if (names.length === 2) return { light: names[0], dark: names[1] };
  if (names.length === 1 && Object.hasOwn(themes, names[0])) return themes[names[0]];
  const near = nearest(choice, Object.keys(themes)).join(', ');
  throw new Error(`Vermeil: unknown theme ${JSON.stringify(choice)} (nearest: ${near})`);
}

function halfOf(choice: ThemeChoice, half: Half): Theme {
  const theme = findTheme(choice);
  return half in theme ? halfOf((theme as ThemePair)[half], half) : (theme as Theme);
}

const builtIn = new Map<string, Palette>();

/** A theme's palette; of a pair, one half's. Only names are cached, since an object may change. */
export function paletteOf(choice: ThemeChoice, half: Half = 'light'): Palette {
  if (typeof choice !== 'string') return toPalette(halfOf(choice, half));
  const key = `${half} ${choice}`;
  if (!builtIn.has(key)) builtIn.set(key, toPalette(halfOf(choice, half)));
  return builtIn.get(key)!;
}

/** A theme's stylesheet. */
export function themeCss(theme: ThemeChoice = 'default', options: CssOptions = {}): string {
  const [light, dark] = [halfOf(theme, 'light'), halfOf(theme, 'dark')];
  const credits = [...new Set([light.credit, dark.credit])].filter(Boolean).join('; ');
  const comment = credits && `/* Colours: ${credits.replace(/[*<]/g, '')} */\n`;
  const palettes = {
    light: toPalette(light),
    dark: light === dark ? undefined : toPalette(dark),
    transparent: (findTheme(theme) as ThemePair).transparent,
  };
  return comment + stylesheet(palettes, options);
}

export function inlineStyle({ foreground, background, styles }: Palette, type: string): string {
  const style = type ? styles.get(type) : { colour: foreground, background };
  return declarationText(styleDeclarations(style ?? {}), ';') || `color: ${foreground}`;
}

/** The `style` attribute for a token class, or for the block if it is ''. A pair gives its light half. */
export const tokenStyle = (theme: ThemeChoice, type: string): string =>
  inlineStyle(paletteOf(theme), type);
