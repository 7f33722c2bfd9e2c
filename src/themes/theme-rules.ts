// What a palette says about each part of a block, as CSS declarations.
import type { Declarations, RuleSet } from './css-text.ts';
import type { Palette, Style } from './theme.ts';
import { tokenNames } from './token-names.ts';

/** Outweighs Asciidoctor's background, whose specificity is (0,3,1), and matches the same elements. */
export const BLOCK = '&:not(._._._)';

/** It yields to any rule of the page. */
const PRE = ':where(&:is(pre))';

/** The CSS variables of the main colours, as in `--vermeil-keyword`, and the classes that each sets. */
const VARIABLES = {
  keyword: 'k kd kn kp kr kv ow cp sa',
  string: 's cpf sb sc dl s2 sh sx s1',
  comment: 'c ch cd cm c1 cs sd',
  constant: 'kc no ni ss l ld m mb mf mh mi il mo mx',
  function: 'nf fm nd',
  type: 'kt nc nn ne',
};

const variableOfClass = new Map(
  Object.entries(VARIABLES).flatMap(([name, types]) =>
    types.split(' ').map((type) => [type, name]),
  ),
);

const variable = (name: string, fallback?: string): string =>
  `var(--vermeil-${name}${fallback ? `, ${fallback}` : ''})`;

export const styleDeclarations = (style: Style): Declarations => ({
  color: style.colour,
  'background-color': style.background,
  'font-weight': style.bold ? 'bold' : undefined,
  'font-style': style.italic ? 'italic' : undefined,
  'text-decoration': style.underline ? 'underline' : undefined,
  display: style.hidden ? 'none' : undefined,
});

/** Whether a rule is for a class that Pygments' stylesheets have too, or a link that may have one. */
export function isTokenRule(selector: string): boolean {
  const type = selector.replace('& .', '');
  return selector === '& a' || type === 'hll' || tokenNames.has(type);
}

/** Rules that are the same in every theme. */
export const COMMON_RULES: RuleSet = new Map([
  [PRE, { 'overflow-x': 'auto' }],
  [':where(&:not([dir]))', { direction: 'ltr', 'unicode-bidi': 'isolate', 'text-align': 'left' }],
  ['& .gp', { '-webkit-user-select': 'none', 'user-select': 'none' }],
  ['& b.conum', { color: 'inherit' }],
  ['& a[href]', { 'text-decoration': 'underline' }],
  // Callout images are black discs on nothing.
  ['& img:not(.image *)', { 'border-radius': '50%', 'box-shadow': '0 0 0 1px' }],
  ['& :is(.rouge-gutter, .rouge-code) > pre', { margin: '0' }],
  ['& .rouge-gutter', { 'padding-right': '1ch', 'text-align': 'right' }],
]);

const WRAP = { 'white-space': 'pre-wrap', 'overflow-wrap': 'anywhere' };

export const PRINT_RULES: RuleSet = new Map<string, Declarations>([
  [BLOCK, WRAP],
  [`${BLOCK} code`, WRAP],
  ['& *', { 'print-color-adjust': 'exact' }],
]);

/** Keeps text off the edge of a theme's own background. The sites left out pad the `code` instead. */
export const PADDING_RULES: RuleSet = new Map([
  [':where(&:is(pre):not(.listingblock *, .md-typeset *))', { padding: '0.75em 1em' }],
]);

/** Takes off the colours that a site puts on what is inside a block. */
const CLEARING_RULES: RuleSet = new Map<string, Declarations>([
  [`${BLOCK} :is(code, pre, table, td):not(.gl)`, { color: 'inherit', background: 'none' }],
  [`${BLOCK} > code`, { 'box-shadow': 'none' }],
]);

/** The block's own colours, which no variable changes. */
export const fixedBlockRules = ({ foreground, background }: Palette): RuleSet =>
  new Map([[BLOCK, { color: foreground, 'background-color': background }], ...CLEARING_RULES]);

/** The block's own colours, in place of the site's. */
export const blockRules = ({ foreground, background }: Palette): RuleSet =>
  new Map<string, Declarations>([
    [
      BLOCK,
      {
        color: variable('foreground', foreground),
        'background-color': variable('background', background),
      },
    ],
    ...CLEARING_RULES,
  ]);

/** The colours of all that is inside a block. */
export function contentRules(palette: Palette): RuleSet {
  const { foreground, background, marked, markedText, gutter, styles } = palette;
  const band = { 'background-color': variable('marked', marked) };
  const rules: RuleSet = new Map([
    ['& .vermeil-number, & span.lineno', { color: variable('line-number', gutter) }],
    ['& .hll', { color: markedText, ...band }],
    ['& a', { color: 'inherit' }],
    ['& :is(mark, kbd)', { color: markedText ?? 'inherit', ...band, 'box-shadow': '0 0 0 1px' }],
    ['& .vermeil-copy', { color: foreground, 'background-color': background }],
    [
      '& :is(.conum, .callout-num)[data-value]',
      { color: `${background} !important`, 'background-color': foreground },
    ],
  ]);
  for (const type of tokenNames.keys()) {
    if (!type) continue;
    const style = styles.get(type)!;
    const name = variableOfClass.get(type);
    const color = name ? variable(name, style.colour) : style.colour;
    rules.set(`& .${type}`, { ...styleDeclarations(style), color });
  }
  return rules;
}

export const paletteRules = (palette: Palette): RuleSet =>
  new Map([...blockRules(palette), ...contentRules(palette)]);
