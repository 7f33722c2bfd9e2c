import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect } from '@playwright/test';

export const CALLOUTS = readFileSync('test/fixtures/callouts.adoc', 'utf8');
export const ICON_MODES = { none: [], font: ['-a', 'icons=font'], image: ['-a', 'icons=image'] };

export const sourceBlock = (attributes: string, code: string): string =>
  `[source,${attributes}]\n----\n${code}\n----\n\n`;

/** Keeps a converted page from linking fonts on other hosts. */
export const OFFLINE = ['-a', 'webfonts!', '-a', 'iconfont-remote!'];

/** Arguments for Ruby. `npm test` puts the JavaScript `asciidoctor` first on PATH. */
export const RUBY_COMMAND = [
  '-e',
  "require 'asciidoctor'; require 'asciidoctor/cli'; i = Asciidoctor::Cli::Invoker.new ARGV; i.invoke!; exit i.code",
  '--',
];

export function rubyAsciidoctor(cwd, ...args) {
  return execFileSync('ruby', [...RUBY_COMMAND, ...OFFLINE, ...args], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  });
}

export const node = (cwd, program, ...args) =>
  execFileSync(process.execPath, [resolve(program), ...args], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  });

/** For each block with an id, the class of each character, as `class:text` runs. */
export const colours = (page) =>
  page.evaluate(() => {
    const runs = (code) => {
      const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
      const all = [];
      for (let text = walker.nextNode(); text; text = walker.nextNode()) {
        const { className } = text.parentElement;
        const type = /^(?:[a-z][a-z12]?|err|cpf)$/.test(className) ? className : '';
        for (const word of text.data.match(/\S+/g) ?? []) all.push(`${type}:${word}`);
      }
      return all;
    };
    const blocks = [...document.querySelectorAll('.listingblock[id] pre > code')];
    return Object.fromEntries(blocks.map((code) => [code.closest('.listingblock').id, runs(code)]));
  });

/** What callouts.adoc must look like, whoever converted and coloured it. */
export async function expectCalloutsColoured(page) {
  await expect(page.locator('#subs-no-callouts .mi')).toHaveText('1');
  await expect(page.locator('pre > code[data-lang]:not([data-vermeil=done])')).toHaveCount(0);
  const found = await colours(page);
  expect(found['guard-json']).toEqual(expect.arrayContaining(['nl:"tags"', 'kc:true']));
  expect(found['continuation'].filter((run) => run === 'se:\\')).toHaveLength(3);
  expect(found['heredoc-shell']).toContain('nb:echo');
  expect(found['heredoc-ruby'].at(-1)).toBe('n:query');
  expect(found['heredoc-php']).toContain('k:echo');
  expect(found['comment-java']).toContain('k:return');
  expect(found['comment-xml']).toContain('c:goes');
  expect(found['subs-quotes']).toEqual(expect.arrayContaining(['kd:final', 's:bold']));
  expect(
    Object.values(found)
      .flat()
      .filter((run) => /^err:/.test(run)),
  ).toEqual([]);
  await expect(page.locator('.conum span, .conum + b span')).toHaveCount(0);
  await expect(page.locator('pre i.conum:not(:has(+ b))')).toHaveCount(0);
  await expect(page.locator('#subs-macros a[href="https://example.org/api"]')).toHaveText(
    'connect',
  );
}

export async function expectLineFeatures(page) {
  const numbers = page.locator('#lines .vermeil-number');
  await expect(numbers).toHaveCount(5);
  await expect(numbers.first()).toHaveAttribute('data-number', '10');
  await expect(page.locator('#lines .hll')).toHaveText([/^\s*note = "spans/, 'two lines"']);
  await expect(page.locator('#lines-option .hll')).toHaveText([/^import/, /^print/, /^sys/]);
  await expect(page.locator('#lines-option pre')).toHaveCSS('white-space', 'pre');
  await expect(page.locator('#lines-no-numbers .hll')).toHaveText([/"start"/]);
  await expect(page.locator('#lines-no-numbers .vermeil-number')).toHaveCount(0);
  await expect(page.locator('#lines pre')).toHaveAttribute('data-lang', 'ruby');
}
