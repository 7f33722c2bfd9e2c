import { expect, test } from 'vitest';
import { tokenize } from '../scripts/lexer-sources.ts';
import { html, htmlInline, terminalTruecolor, tex, themeCss, themes } from '../src/format/index.ts';
import { contrast } from '../src/themes/colour.ts';
import { paletteOf } from '../src/themes/themes.ts';

const tokens = await tokenize('\x1b]0;title\x07\x1b[2J\x1b[31m<no>\x1b[0m!', 'ansi');

test('HTML keeps the escape sequences, and hides them', () => {
  expect(html(tokens)).toBe(
    '<span class="ansi-esc">\x1b]0;title\x07\x1b[2J\x1b[31m</span>' +
      '<span class="ansi-r">&lt;no&gt;</span><span class="ansi-esc">\x1b[0m</span>!',
  );
  expect(themeCss('monokai')).toMatch(/\.ansi-esc \{ display: none/);
  expect(htmlInline(tokens)).toContain('<span style="display: none">\x1b[0m</span>!');
});

test("a terminal gets the theme's colours, and none of the text's own sequences", () => {
  const theme = { foreground: '#fff', background: '#000', tokens: { 'ansi-r': '#f00' } };
  expect(terminalTruecolor(tokens, { theme })).toBe('\x1b[38;2;255;0;0m<no>\x1b[0m!');
});

test('TeX leaves them out', () => {
  expect(tex(tokens)).toBe('\\begin{RG*}%\n\\RG{ansi-r}{<no>}!%\n\\end{RG*}%\n');
});

test('every hue is legible in every theme', () => {
  const faint = Object.keys(themes).flatMap((name) => {
    const { styles, background } = paletteOf(name);
    return [...'rgybmc']
      .filter((hue) => contrast(styles.get(`ansi-${hue}`)!.colour!, background) < 4.5)
      .map((hue) => `${name} ${hue}`);
  });
  expect(faint).toEqual([]);
});
