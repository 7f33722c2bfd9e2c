// Palettes to a stylesheet: which rules apply under which conditions.
import { isDark } from './colour.ts';
import { atRule, changesFrom, ruleText, sharedText, type RuleSet } from './css-text.ts';
import { forPaper, forSite } from './grounds.ts';
import {
  followingScheme,
  followingTextColour,
  SUPPORTS_SCHEME,
  SUPPORTS_TEXT_COLOUR,
  SWITCH_RULES,
} from './pair-rules.ts';
import {
  BLOCK,
  COMMON_RULES,
  contentRules,
  fixedBlockRules,
  isTokenRule,
  PADDING_RULES,
  paletteRules,
  PRINT_RULES,
} from './theme-rules.ts';
import type { Palette } from './theme.ts';

export interface CssOptions {
  /** A selector for the element that holds the code. By default, `.vermeil`. */
  scope?: string;
  /**
   * What makes a pair dark: `page`, the default, is the page's own look, and `system` is the
   * reader's setting. Anything else is a selector for the block or an ancestor: `html.dark`.
   */
  darkWhen?: string;
}

interface Palettes {
  light: Palette;
  /** Absent for a single theme. */
  dark?: Palette;
  transparent?: boolean;
}

/** Writes rules for the scope, narrowed by `condition`, which is a pseudo-class. */
type Writer = (rules: RuleSet, condition?: string) => string;

/**
 * Token rules go into a cascade layer, so that a page's rule wins wherever it stands, and so that
 * page/site-rules.ts can go back to them. A scope that the caller chose keeps its specificity.
 */
function writerFor(scope: string, layered: boolean): Writer {
  return (rules, condition = '') => {
    const inLayer = [...rules].filter(([selector]) => layered && isTokenRule(selector));
    const others = [...rules].filter(([selector]) => !layered || !isTokenRule(selector));
    const narrowed = scope + condition;
    return ruleText(others, narrowed) + atRule('layer vermeil', sharedText(inLayer, narrowed));
  };
}

/** Every site colours its links, and would outweigh the layer. */
const LINK_RULES: RuleSet = new Map([['& a', { color: 'revert-layer' }]]);

function withScheme(palette: Palette): RuleSet {
  const scheme = isDark(palette.background) ? 'dark' : 'light';
  return paletteRules(palette).set('&', { 'color-scheme': scheme });
}

/** A page's variables for the block are for the screen, and may be light on dark. */
const printing = (light: Palette, write: Writer): string =>
  write(fixedBlockRules(forPaper(light))) + write(PRINT_RULES);

function followingPage(light: Palette, dark: Palette, write: Writer): string {
  const base = paletteRules(light);
  const byScheme = changesFrom(base, followingScheme({ light, dark }));
  const byText = changesFrom(base, followingTextColour({ light, dark }));
  const onScreen =
    atRule(`supports ${SUPPORTS_SCHEME}`, write(byScheme)) +
    atRule(`supports ${SUPPORTS_TEXT_COLOUR}`, write(SWITCH_RULES) + write(byText));
  return write(base) + atRule('media screen', onScreen);
}

/** A browser that cannot read the text's colour gets the light half, on its own background. */
function blendingIn(light: Palette, dark: Palette, write: Writer): string {
  const pair = { light: forSite(light), dark: forSite(dark) };
  const base = contentRules(pair.light);
  const byText = changesFrom(paletteRules(pair.light), followingTextColour(pair));
  byText.set(BLOCK, {});
  return (
    write(base) +
    atRule(`supports not ${SUPPORTS_TEXT_COLOUR}`, write(fixedBlockRules(light))) +
    atRule(`supports ${SUPPORTS_TEXT_COLOUR}`, write(SWITCH_RULES) + write(byText)) +
    // With dark text, the tokens take the light half by themselves.
    atRule('media print', printing(light, write))
  );
}

function onOwnBackground({ light, dark }: Palettes, darkWhen: string, write: Writer): string {
  if (!dark) return write(withScheme(light));
  if (darkWhen === 'page') return followingPage(light, dark, write);
  if (darkWhen === 'system') {
    const query = 'screen and (prefers-color-scheme: dark)';
    return (
      atRule(`media not ${query}`, write(withScheme(light))) +
      atRule(`media ${query}`, write(withScheme(dark)))
    );
  }
  const inside = `${darkWhen}, :is(${darkWhen}) *`;
  const halves =
    write(withScheme(light), `:where(:not(${inside}))`) +
    write(withScheme(dark), `:where(${inside})`);
  return atRule('media screen', halves) + atRule('media print', write(withScheme(light)));
}

function checkSelector(selector: string, option: string): string {
  if (typeof selector === 'string' && selector.trim() && !/[{};<]|\/\*/.test(selector)) {
    return selector.trim();
  }
  throw new TypeError(`Vermeil: ${option} must be a CSS selector, not ${JSON.stringify(selector)}`);
}

/** A pair prints in its light theme. */
export function stylesheet(palettes: Palettes, options: CssOptions): string {
  const { light, dark, transparent } = palettes;
  const selector = checkSelector(options.scope ?? '.vermeil', 'scope');
  const darkWhen = checkSelector(options.darkWhen ?? 'page', 'darkWhen');
  const scope = selector.includes(',') ? `:is(${selector})` : selector;
  const layered = options.scope === undefined;
  const write = writerFor(scope, layered);
  const common = ruleText([...COMMON_RULES, ...(layered ? LINK_RULES : [])], scope);
  if (dark && transparent && darkWhen === 'page') return common + blendingIn(light, dark, write);
  const onPaper = changesFrom(contentRules(light), contentRules(forPaper(light)));
  return (
    common +
    write(PADDING_RULES) +
    onOwnBackground(palettes, darkWhen, write) +
    atRule('media print', printing(light, write) + write(onPaper))
  );
}
