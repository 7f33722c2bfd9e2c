import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { tokenClasses } from '../src/engine/tokens.ts';
import { channels, contrast, toHex } from '../src/themes/colour.ts';
import { themeCss, themes, tokenStyle } from '../src/format/index.ts';
import { forPaper } from '../src/themes/grounds.ts';
import { paletteOf } from '../src/themes/themes.ts';

const names = Object.keys(themes);
const custom = { foreground: '#111', background: '#fff', tokens: { s: '#a00 on #fee bold' } };

/** The worst contrast of any visible text, on the block and on a marked line. */
function worstContrast({ foreground, background, marked, gutter, styles }) {
  const texts = [...styles].filter(([type]) => type !== 'w').map(([, style]) => style);
  return Math.min(
    ...[{ colour: gutter }, ...texts].flatMap((style) =>
      [background, marked].map((behind) =>
        contrast(style.colour ?? foreground, style.background ?? behind),
      ),
    ),
  );
}

const worstOf = (name) =>
  Math.min(...['light', 'dark'].map((half) => worstContrast(paletteOf(name, half))));

describe('the list', () => {
  test('has each file in themes/ under its own name', async () => {
    const files = readdirSync('themes').filter((file) => file.endsWith('.ts'));
    expect(names.map((name) => `${name}.ts`).sort()).toEqual(files.sort());
    for (const name of names) {
      expect(themes[name], name).toBe((await import(`../themes/${name}.ts`)).default);
    }
  });

  test('is in the manual, with the themes that meet WCAG AA marked', () => {
    const rows = readFileSync('docs/themes.md', 'utf8').matchAll(
      /^\| (`.*?) \|.*?\| (yes|no) +\|/gm,
    );
    const listed = [...rows].flatMap(([, cell, passes]) =>
      cell.match(/(?<=`)[\w.-]+(?=`)/g).map((name) => [name, passes === 'yes']),
    );
    expect(Object.fromEntries(listed)).toEqual(
      Object.fromEntries(names.map((name) => [name, worstOf(name) >= 4.5])),
    );
  });
});

describe('contrast', () => {
  test('is the WCAG ratio', () => {
    expect(contrast('#000', '#fff')).toBeCloseTo(21);
    expect(contrast('#ffffff', '#767676')).toBeCloseTo(4.54);
    expect(contrast('#00f', '#fff')).toBeCloseTo(8.59);
  });

  test('of the default pair meets AA', () =>
    expect(worstOf('default')).toBeGreaterThanOrEqual(4.5));

  test('of the high-contrast pair meets AAA', () =>
    expect(worstOf('high-contrast')).toBeGreaterThanOrEqual(7));

  test.each(names)('of %s meets AA on paper', (name) => {
    expect(worstContrast(forPaper(paletteOf(name)))).toBeGreaterThanOrEqual(4.5);
  });
});

describe('beside rougify', () => {
  const rougify = (...args) => execFileSync('rougify', args, { encoding: 'utf8' });
  const rougeNames = /available themes:\s+(.*)/.exec(rougify('help', 'style'))[1].split(', ');
  const hex = (colour) => colour && toHex(channels(colour));

  function rougeStyles(name) {
    const styles = new Map();
    for (const [, selectors, body] of rougify('style', name).matchAll(/(.*) \{\n([^}]*)\}/g)) {
      const style = {
        colour: / color: (#\w+)/.exec(body)?.[1],
        background: /background-color: (#\w+)/.exec(body)?.[1],
        bold: body.includes('bold'),
        italic: body.includes('italic'),
      };
      for (const selector of selectors.split(', '))
        styles.set(selector.replace(/^.highlight ?\.?/, ''), style);
    }
    return styles;
  }

  // Later versions of Rouge have other colours under these names.
  const stable = rougeNames.filter(
    (name) => !name.startsWith('github') || !rougeNames.includes('github.dark'),
  );

  test('every name is known', () => {
    expect(rougeNames.length).toBeGreaterThan(20);
    expect(names).toEqual(expect.arrayContaining(rougeNames));
  });

  test.each(stable)('%s differs only where Rouge has less than 2:1', (name) => {
    const theirs = rougeStyles(name);
    const ours = paletteOf(name);
    const block = name === 'colorful' ? {} : (theirs.get('') ?? {});
    expect(hex(ours.foreground)).toBe(hex(block.colour ?? '#000'));
    expect(hex(ours.background)).toBe(hex(block.background ?? '#fff'));
    const look = ({ colour, background, bold, italic }) =>
      [hex(colour ?? ours.foreground), hex(background ?? ours.background), !!bold, !!italic].join();
    const differing = tokenClasses.filter((type) => {
      if (type.startsWith('ansi-')) return false;
      const style = theirs.get(type) ?? {};
      if (['', 'w', 'ges'].includes(type) || (type === 'gl' && !theirs.has(type))) return false;
      const visible =
        contrast(style.colour ?? ours.foreground, style.background ?? ours.background) >= 2;
      return visible && look(style) !== look(ours.styles.get(type));
    });
    expect(differing).toEqual([]);
  });
});

describe('themeCss', () => {
  const selectorsOf = (css) =>
    [...css.matchAll(/^ *([^@/\n].*?) \{ /gm)].flatMap(([, list]) => {
      let flat = list.replaceAll(':where(#s', '#s(');
      while (/\([^()]*\)/.test(flat)) flat = flat.replace(/\([^()]*\)/g, '');
      return flat.split(', ');
    });

  test.each([...names, 'github.light,github.dark'])('scopes every rule of %s', (name) => {
    for (const darkWhen of ['page', 'system', '.dark, [data-theme=dark]']) {
      const selectors = selectorsOf(themeCss(name, { scope: '#s', darkWhen }));
      expect(selectors).toContain('#s .hll');
      expect(selectors.filter((selector) => !selector.startsWith('#s'))).toEqual([]);
    }
  });

  test('keeps a list of scopes together', () => {
    expect(themeCss(custom, { scope: '.a, .b' })).toContain(':is(.a, .b) .s2');
  });

  test('joins a pair with light-dark(), where one half has no colour too', () => {
    const dark = { foreground: '#eee', background: '#000', tokens: { k: '#0f0' } };
    const css = themeCss({ light: custom, dark });
    expect(css).toContain('var(--vermeil-background, light-dark(#fff, #000))');
    expect(css).toContain('var(--vermeil-keyword, light-dark(#111, #0f0))');
    expect(css).toContain('background-color: light-dark(#fee, #00000000)');
  });

  test.each([
    ['monokia', {}, /unknown theme "monokia" \(nearest: monokai/],
    ['constructor', {}, /unknown theme/],
    ['bw,nope', {}, /unknown theme "nope"/],
    [null, {}, /a name or an object/],
    [{ light: 'bw' }, {}, /foreground must be/],
    [{ ...custom, background: 'red;}' }, {}, /background must be #rgb/],
    [{ ...custom, tokens: { k: 'blod' } }, {}, /colour for "k".*"blod"/],
    [{ ...custom, tokens: { keyword: '#000' } }, {}, /"keyword", which is no token class/],
    ['bw', { scope: '</style>' }, /scope must be a CSS selector/],
    ['bw', { scope: '' }, /scope must be a CSS selector/],
    ['default', { darkWhen: 'a{}' }, /darkWhen must be a CSS selector/],
  ])('rejects %j with %j', (theme, options, message) => {
    expect(() => themeCss(theme, options)).toThrow(message);
  });

  test('keeps a credit inside its comment', () => {
    expect(themeCss({ ...custom, credit: '*/ a{} </style>' })).toMatch(/^\/\* [^*<]* \*\/\n/);
  });
});

test('tokenStyle gives a class the style of its nearest styled ancestor', () => {
  expect(tokenStyle(custom, 's2')).toBe('color: #a00;background-color: #fee;font-weight: bold');
  expect(tokenStyle(custom, 'k')).toBe('color: #111');
  expect(tokenStyle(custom, '')).toBe('color: #111;background-color: #fff');
  expect(tokenStyle('default', 'k')).toBe(tokenStyle('default.light', 'k'));
});
