// The gallery's cards, and the CSS that lets many themes share a page.
import type * as Format from '../../src/format/index.ts';

/** A theme's names. The first is the shortest, and the others are aliases. */
export type Names = string[];

/** Themes that follow the page come first, and the default leads. */
export function distinctThemes({ themes }: typeof Format): Names[] {
  const byTheme = new Map<object, Names>();
  for (const name of Object.keys(themes).sort((one, other) => one.length - other.length)) {
    byTheme.set(themes[name], [...(byTheme.get(themes[name]) ?? []), name]);
  }
  const rank = ([name]: Names) => {
    if (name === 'default') return 0;
    if ('light' in themes[name]) return 1;
    return name.startsWith('base16') ? 3 : 2;
  };
  return [...byTheme.values()].sort(
    (one, other) => rank(one) - rank(other) || one[0].localeCompare(other[0], 'en'),
  );
}

export function themeCard([name, ...aliases]: Names, { themes }: typeof Format): string {
  const otherNames = aliases.length ? `or ${aliases.join(', ')}` : '';
  const note = 'light' in themes[name] ? 'follows the page' : otherNames;
  return `<li class="panel" data-card="${name}">
<div class="caption"><h2>${name}</h2><span>${note}</span>
<a href="index.html?theme=${name}" aria-label="Try ${name}">Try</a></div>
<pre class="vermeil"><code></code></pre>
</li>`;
}

export const cardCss = ([name]: Names, { themeCss }: typeof Format): string =>
  themeCss(name, { scope: `[data-card="${name}"] .vermeil` });
