// The built plugins, in the real markdown-it and unified.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import MarkdownIt from 'markdown-it';
import rehypeParse from 'rehype-parse';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { hardToRead, hexOf } from './support/contrast.ts';
import { block, DIST, DIST_URL, expect, script, test } from './support/site.ts';

const { default: forMarkdownIt } = await import(`${DIST_URL}/markdown-it.js`);
const { default: forRehype } = await import(`${DIST_URL}/rehype.js`);

const remark = (options?: object) =>
  unified().use(remarkParse).use(remarkRehype).use(forRehype, options).use(rehypeStringify);
const rehype = () =>
  unified().use(rehypeParse, { fragment: true }).use(forRehype).use(rehypeStringify);

const RENDERERS = {
  'markdown-it': (text: string, options?: object) =>
    new MarkdownIt().use(forMarkdownIt, options).render(text),
  rehype: (text: string, options?: object) => String(remark(options).processSync(text)),
};

const RUBY = 'def less(a)\n  a < 1 && "</code> &amp;"\nend\n';
const fenced = (info: string, code = RUBY) => `~~~~${info}\n${code}~~~~\n`;
const SHEETS = ['themes/default', 'blocks']
  .map((name) => `<link rel="stylesheet" href="/dist/${name}.css">`)
  .join('');

/** What a reader gets from a block. */
const looks = (code: HTMLElement) => ({
  text: code.innerText,
  tokens: [...code.querySelectorAll('span:not(.hll, [data-number])')].map(
    (span) => `${span.className}:${span.textContent}`,
  ),
  numbers: [...code.querySelectorAll<HTMLElement>('[data-number]')].map(
    (span) => span.dataset.number,
  ),
  marked: [...code.querySelectorAll('.hll')].map((span) => span.textContent).join(''),
});

for (const [name, render] of Object.entries(RENDERERS)) {
  test.describe(name, () => {
    test('gives the tokens, numbers and marks that a page does', async ({ page, site }) => {
      const onPage = block('rb', RUBY, 'data-line-numbers data-start="9" data-line="10,11"');
      await site.open(onPage, script());
      await page.evaluate(() => Vermeil.highlightAll());
      const expected = await page.locator('code').evaluate(looks);
      expect(expected).toMatchObject({ text: RUBY, numbers: ['9', '10', '11'] });
      expect(expected.marked).toContain('a < 1');

      await site.open(render(fenced('rb {10, 11} showLineNumbers=9')), SHEETS);
      expect(await page.locator('code').evaluate(looks)).toEqual(expected);
      await expect(page.locator('.vermeil-lines')).toHaveCSS('display', 'block');
      expect(await hexOf(page.locator('.k'))).toBe('#b3261e');
      expect(await hardToRead(page)).toEqual([]);
    });

    test('reads labels, and loads the languages that a block embeds', () => {
      expect(render(fenced('Ruby{1}'))).toMatch(/class="hll[^>]*><span class="k">def/);
      expect(render(fenced('lib/less.rb'))).toContain('<span class="k">def</span>');
      expect(render(fenced('ruby title="{1} showLineNumbers"'))).not.toMatch(/hll|data-number/);
      expect(render(fenced('md', '```python\nimport a\n```\n'))).toContain('"kn">import');
    });

    test('numbers every block, unless one declines', () => {
      expect(render(fenced('ruby'), { lineNumbers: true })).toContain('data-number="3"');
      expect(render(fenced('ruby showLineNumbers=false'), { lineNumbers: true })).not.toContain(
        'data-number',
      );
    });

    test('leaves alone what is not its own', () => {
      for (const label of ['', 'none', 'math', 'mermaid']) {
        expect(render(fenced(label), { lineNumbers: true })).not.toContain('vermeil');
      }
    });

    test('writes a theme inline, and refuses an unknown one', async ({ page, site }) => {
      await site.open(render(fenced('ruby'), { inlineTheme: 'nord' }), '');
      expect(await hexOf(page.getByText('def', { exact: true }))).toBe('#81a1c1');
      expect(await hexOf(page.locator('pre'), 'background-color')).toBe('#2e3440');
      expect(() => render('', { inlineTheme: 'nrod' })).toThrow(/unknown theme "nrod"/);
    });

    test('keeps a hostile label in its attribute', async ({ page, site }) => {
      await site.open(render(fenced('ruby"><img>') + fenced('"><img>')), '');
      await expect(page.locator('code')).toHaveText([RUBY, RUBY]);
      await expect(page.locator('img')).toHaveCount(0);
    });

    test('brings no page code', () => {
      const files = new Set([join(DIST, `${name}.js`)]);
      const sources: string[] = [];
      for (const file of files) {
        const imports = readFileSync(file, 'utf8').matchAll(/(?:from|import) ?["'](\.[^"']*)/g);
        for (const [, path] of imports) files.add(join(dirname(file), path));
        sources.push(...JSON.parse(readFileSync(`${file}.map`, 'utf8')).sources);
      }
      expect(sources.join()).toContain('src/format/block-html.ts');
      expect(sources.filter((source) => /src\/(?:page|worker)\/|comlink/.test(source))).toEqual([]);
    });
  });
}

test('markdown-it passes an unknown language to the highlighter that it had', () => {
  const markdown = new MarkdownIt({ highlight: () => 'theirs' }).use(forMarkdownIt);
  expect(markdown.render(fenced('nosuch'))).toContain('>theirs</code>');
  expect(markdown.render(fenced('ruby'))).not.toContain('theirs');
});

test('rehype reports an unknown language at its place, and keeps the block', () => {
  const file = remark().processSync(`Text\n\n${fenced('nosuch', 'a\n')}`);
  expect(file.messages.map(String)).toEqual([
    '3:1-5:5: a "nosuch" block stays plain: the language is unknown',
  ]);
  expect(String(file)).toContain('<pre><code class="language-nosuch">a\n</code></pre>');
});

test("rehype reads a page's attributes, keeps markup, and colours once", async ({ page, site }) => {
  const source = `<pre id="a" class="wide" data-line-numbers data-start="5" data-line="6"><code class="lang-ruby">def <a href="/a?b&#x26;c">less</a><!-- > --><br>end # <b class="conum">(1)</b></code></pre>`;
  const once = String(rehype().processSync(source));
  expect(String(rehype().processSync(once))).toBe(once);
  expect(once).toContain('<!-- > --><br>');
  await site.open(once, SHEETS);
  await expect(page.locator('#a.wide.vermeil a[href="/a?b&c"] .nf')).toHaveText('less');
  await expect(page.locator('.hll .k')).toHaveText('end');
  expect(await page.locator('.conum').innerHTML()).toBe('(1)');
  expect((await page.locator('code').evaluate(looks)).numbers).toEqual(['5', '6']);
});

test('rehype waits for lexers in a browser', async ({ page, site }) => {
  const contents = `export { unified } from 'unified';
    export { default as parse } from 'rehype-parse';
    export { default as stringify } from 'rehype-stringify';`;
  const outfile = join(site.folder, 'unified.js');
  await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    format: 'esm',
    outfile,
  });
  const program = `import { unified, parse, stringify } from '/unified.js';
    import vermeil from '/dist/rehype.js';
    const processor = unified().use(parse, { fragment: true }).use(vermeil).use(stringify);
    document.body.innerHTML = await processor.process(document.body.innerHTML);`;
  await site.open(
    block('md', '```python\nimport a\n```'),
    `<script type="module">${program}</script>`,
  );
  await expect(page.locator('.kn')).toHaveText('import');
});
