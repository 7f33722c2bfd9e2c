// What a palette says about each part of a block, as CSS declarations.
import { isDark, legibleOn, mix } from './colour.ts';
import type { Palette, Style } from './theme.ts';

export type Declarations = Record<string, string | undefined>;

/** From selectors, in which `&` stands for the scope, to declarations. */
export type RuleSet = Map<string, Declarations>;

/** Outweighs Asciidoctor's background, whose specificity is (0,3,1), and matches the same elements. */
const HEAVY = '&:not(._._._)';

/** A `pre` outside the wrappers that Asciidoctor and Antora style. It yields to any page's rule. */
const BARE = ':where(&:is(pre):not(.content > *, .listing > *))';

export const styleDeclarations = (style: Style): Declarations => ({
  color: style.colour,
  'background-color': style.background,
  'font-weight': style.bold ? 'bold' : undefined,
  'font-style': style.italic ? 'italic' : undefined,
  'text-decoration': style.underline ? 'underline' : undefined,
});

/** Rules that are the same in every theme. */
export const COMMON_RULES: RuleSet = new Map([
  [BARE, { 'overflow-x': 'auto', 'border-radius': '1px' }],
  [`${HEAVY} :is(code, pre, table, td):not(.gl)`, { color: 'inherit', background: 'none' }],
  [`${HEAVY} > code`, { 'box-shadow': 'none' }],
  ['& a', { color: 'inherit' }],
  ['& a[href]', { 'text-decoration': 'underline' }],
  ['& img:not(.image *)', { 'border-radius': '50%' }],
  ['& :is(.rouge-gutter, .rouge-code) > pre', { margin: '0' }],
  ['& .rouge-gutter', { 'padding-right': '1ch', 'text-align': 'right' }],
]);

export const PRINT_RULES: RuleSet = new Map([
  [HEAVY, { 'color-scheme': 'light' }],
  [BARE, { 'white-space': 'pre-wrap', 'overflow-wrap': 'anywhere' }],
  ['& :is(span, mark, .conum, .callout-num)', { 'print-color-adjust': 'exact' }],
]);

export function paletteRules({ foreground, background, marked, gutter, styles }: Palette): RuleSet {
  const rules: RuleSet = new Map([
    [HEAVY, { color: foreground, 'background-color': background }],
    // Padding would move the page, since a block gains its classes after it is first painted.
    [BARE, { 'box-shadow': `0 0 0 0.5em ${background}` }],
    ['& .vermeil-number, & span.lineno', { color: gutter }],
    ['& .hll', { 'background-color': marked }],
    [
      '& :is(mark, kbd)',
      { color: 'inherit', 'background-color': marked, 'box-shadow': `0 0 0 1px ${gutter}` },
    ],
    [
      '& .vermeil-copy',
      { color: foreground, 'background-color': background, 'border-color': gutter },
    ],
    ['& b.conum', { color: foreground }],
    [
      '& :is(.conum, .callout-num)[data-value]',
      { color: `${background} !important`, 'background-color': foreground },
    ],
    // Callout images are black discs on nothing.
    [
      '& img:not(.image *)',
      { 'box-shadow': `0 0 0 1px ${isDark(background) ? foreground : '#0000'}` },
    ],
  ]);
  for (const [type, style] of styles) if (type) rules.set(`& .${type}`, styleDeclarations(style));
  return rules;
}

/** The palette for white paper, since printers leave a block's background out. */
export function forPaper(palette: Palette): Palette {
  const dark = isDark(palette.background);
  const marked = dark ? mix('#fff', '#fc0', 0.2) : palette.marked;
  const styles = [...palette.styles].map(([type, style]): [string, Style] => {
    const background =
      style.background && dark ? mix('#fff', style.background, 0.15) : style.background;
    const colour = style.colour && legibleOn(background ?? marked, style.colour);
    return [type, { ...style, colour, background }];
  });
  return {
    foreground: dark ? '#000' : legibleOn(marked, palette.foreground),
    background: '#fff',
    marked,
    gutter: legibleOn(marked, palette.gutter),
    styles: new Map(styles),
  };
}
