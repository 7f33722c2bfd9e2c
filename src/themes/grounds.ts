// A palette adjusted for a background other than its own.
import { isDark, legibleOn, mix } from './colour.ts';
import type { Palette, Style } from './theme.ts';

/** The darkest light background and the lightest dark one that a transparent pair allows for. */
export const ORDINARY_LIMITS = { light: '#e8e8e8', dark: '#383838' };

/** A marked line tints the site's background with amber, by this many 255ths. */
const TINT = { colour: '#ffcc00', light: 51, dark: 25 };

function mapStyles(palette: Palette, change: (style: Style) => Style): Palette['styles'] {
  return new Map([...palette.styles].map(([type, style]) => [type, change(style)]));
}

/** The palette for white paper, since printers leave a block's background out. */
export function forPaper(palette: Palette): Palette {
  const dark = isDark(palette.background);
  const marked = dark ? mix('#fff', '#fc0', 0.2) : palette.marked;
  return {
    foreground: dark ? '#000' : legibleOn(marked, palette.foreground),
    background: '#fff',
    marked,
    gutter: legibleOn(marked, palette.gutter),
    styles: mapStyles(palette, (style) => {
      const background =
        style.background && dark ? mix('#fff', style.background, 0.15) : style.background;
      const colour = style.colour && legibleOn(background ?? marked, style.colour);
      return { ...style, colour, background };
    }),
  };
}

/** The palette for any ordinary background of its kind, light or dark. */
export function forSite(palette: Palette): Palette {
  const kind = isDark(palette.background) ? 'dark' : 'light';
  const worst = mix(ORDINARY_LIMITS[kind], TINT.colour, TINT[kind] / 255);
  return {
    ...palette,
    marked: TINT.colour + TINT[kind].toString(16),
    // The site's own text may have no contrast to spare for the tint.
    markedText: palette.foreground,
    gutter: legibleOn(worst, palette.gutter),
    styles: mapStyles(palette, (style) => ({
      ...style,
      colour: style.colour && legibleOn(style.background ?? worst, style.colour),
    })),
  };
}
