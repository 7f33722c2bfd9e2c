// Palettes to the text of a stylesheet.
import { isDark } from './colour.ts';
import type { Palette } from './theme.ts';
import {
  COMMON_RULES,
  forPaper,
  paletteRules,
  PRINT_RULES,
  type Declarations,
  type RuleSet,
} from './theme-rules.ts';

export interface CssOptions {
  /** A selector for the element that holds the code. By default, `.vermeil`. */
  scope?: string;
  /**
   * What makes a pair dark: `page`, the default, is the page's `color-scheme`, and `system` is the
   * reader's setting. Anything else is a selector for the block or an ancestor: `html.dark`.
   */
  darkWhen?: string;
}

const COLOUR = /#[\da-f]+/i;

export function declarationText(declarations: Declarations, separator: string): string {
  return Object.entries(declarations)
    .flatMap(([property, value]) => (value ? [`${property}: ${value}`] : []))
    .join(separator);
}

function ruleText(rules: RuleSet, scope: string): string {
  const selectors = new Map<string, string[]>();
  for (const [selector, declarations] of rules) {
    const body = declarationText(declarations, '; ');
    const scoped = selector.replaceAll('&', () => scope);
    if (body) selectors.set(body, [...(selectors.get(body) ?? []), scoped]);
  }
  return [...selectors].map(([body, list]) => `${list.join(', ')} { ${body} }\n`).join('');
}

const media = (query: string, css: string): string =>
  `@media ${query} {\n${css.replace(/^(?=.)/gm, '  ')}}\n`;

/** Joins two palettes' rules, property by property. */
function combine(
  one: Palette,
  other: Palette,
  join: (
    one: string | undefined,
    other: string | undefined,
    property: string,
  ) => string | undefined,
): RuleSet {
  const others = paletteRules(other);
  const rules = paletteRules(one);
  for (const [selector, declarations] of rules) {
    for (const [property, value] of Object.entries(declarations)) {
      declarations[property] = join(value, others.get(selector)![property], property);
    }
  }
  return rules;
}

function eitherColour(light: string | undefined, dark: string | undefined, property: string) {
  if (light === dark || !COLOUR.test(`${light} ${dark}`)) return light;
  const unset = property === 'color' ? 'currentColor' : 'transparent';
  const [first, second] = [light, dark].map((value) => value?.match(COLOUR)?.[0] ?? unset);
  return (light ?? dark)!.replace(COLOUR, `light-dark(${first}, ${second})`);
}

function printText(palette: Palette, scope: string): string {
  const changes = combine(forPaper(palette), palette, (paper, screen) =>
    paper === screen ? undefined : paper,
  );
  return media('print', ruleText(PRINT_RULES, scope) + ruleText(changes, scope));
}

function paletteText(palette: Palette, scope: string): string {
  const rules = paletteRules(palette);
  rules.set('&', { 'color-scheme': isDark(palette.background) ? 'dark' : 'light' });
  return ruleText(rules, scope);
}

function checkSelector(selector: string, option: string): string {
  if (typeof selector === 'string' && selector.trim() && !/[{};<]|\/\*/.test(selector)) {
    return selector.trim();
  }
  throw new TypeError(`Vermeil: ${option} must be a CSS selector, not ${JSON.stringify(selector)}`);
}

/** For a single theme, `dark` is absent. A pair prints in its light theme. */
export function stylesheet(light: Palette, dark: Palette | undefined, options: CssOptions): string {
  const selector = checkSelector(options.scope ?? '.vermeil', 'scope');
  const scope = selector.includes(',') ? `:is(${selector})` : selector;
  const darkWhen = checkSelector(options.darkWhen ?? 'page', 'darkWhen');
  let colours: string;
  if (!dark) colours = paletteText(light, scope);
  else if (darkWhen === 'page') colours = ruleText(combine(light, dark, eitherColour), scope);
  else if (darkWhen === 'system') {
    const query = 'screen and (prefers-color-scheme: dark)';
    colours =
      media(`not ${query}`, paletteText(light, scope)) + media(query, paletteText(dark, scope));
  } else {
    const inside = `${darkWhen}, :is(${darkWhen}) *`;
    const halves =
      paletteText(light, `${scope}:where(:not(${inside}))`) +
      paletteText(dark, `${scope}:where(${inside})`);
    colours = media('screen', halves) + media('print', paletteText(light, scope));
  }
  return ruleText(COMMON_RULES, scope) + colours + printText(light, scope);
}
