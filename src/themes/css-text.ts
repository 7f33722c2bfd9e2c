// Rules to the text of a stylesheet.

export type Declarations = Record<string, string | undefined>;

/** From selectors, in which `&` stands for the scope, to declarations. */
export type RuleSet = Map<string, Declarations>;

export function declarationText(declarations: Declarations, separator: string): string {
  return Object.entries(declarations)
    .flatMap(([property, value]) => (value ? [`${property}: ${value}`] : []))
    .join(separator);
}

/** Selectors with the same declarations share a line. */
export function ruleText(rules: Iterable<[string, Declarations]>, scope: string): string {
  const selectors = new Map<string, string[]>();
  for (const [selector, declarations] of rules) {
    const body = declarationText(declarations, '; ');
    const scoped = selector.replaceAll('&', () => scope);
    if (body) selectors.set(body, [...(selectors.get(body) ?? []), scoped]);
  }
  return [...selectors].map(([body, list]) => `${list.join(', ')} { ${body} }\n`).join('');
}

/** Selectors that share a declaration share a line, which is shorter where they vary in many ways. */
export const sharedText = (rules: [string, Declarations][], scope: string): string =>
  ruleText(
    rules.flatMap(([selector, declarations]) =>
      Object.entries(declarations).map(([name, value]): [string, Declarations] => [
        selector,
        { [name]: value },
      ]),
    ),
    scope,
  );

export const atRule = (head: string, css: string): string =>
  css && `@${head} {\n${css.replace(/^(?=.)/gm, '  ')}}\n`;

/** The declarations of `rules` that `base` lacks, or has with another value. */
export function changesFrom(base: RuleSet, rules: RuleSet): RuleSet {
  const changed = (selector: string, declarations: Declarations) =>
    Object.entries(declarations).filter(([name, value]) => value !== base.get(selector)?.[name]);
  return new Map(
    [...rules].map(([selector, declarations]) => [
      selector,
      Object.fromEntries(changed(selector, declarations)),
    ]),
  );
}
