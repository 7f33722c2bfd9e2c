// Follows the manual's examples that need a page.
import { examples } from './support/examples.ts';
import { block, DIST_URL, expect, script, test } from './support/site.ts';

const [LEXER, BY_IMPORT] = examples('writing-lexers.md', 'js');
const [PAGE] = examples('writing-lexers.md', 'html');
const BLOCK = /<pre>.*/.exec(PAGE)[0];
const IMPORT_MAP = '<script type="importmap">{"imports": {"vermeil": "/dist/index.js"}}</script>';

/** Makes the guide's lexer say which thread builds it. */
const TELLTALE = LEXER.replace('lexer({', `(console.log('built in', typeof document), lexer)({`);

async function expectRecipe(page, site, thread = 'undefined') {
  await expect(page.locator('code span')).toHaveText([
    'add',
    '2',
    '"large',
    '\\t',
    'eggs"',
    '# beaten',
  ]);
  await expect(page.locator('.k')).toHaveText('add');
  await expect
    .poll(() => site.messages.findLast((line) => line.startsWith('built')))
    .toBe(`built in ${thread}`);
  expect(site.warnings()).toEqual([]);
}

test('a lexer registered by URL runs in the worker', async ({ page, site }) => {
  site.write('recipe.js', TELLTALE);
  site.write('index.html', PAGE);
  await page.goto(site.origin);
  await expectRecipe(page, site);
});

test('an imported lexer runs in the worker', async ({ page, site }) => {
  site.write('recipe.js', TELLTALE);
  await site.open(BLOCK, `${IMPORT_MAP}<script type="module">${BY_IMPORT}</script>`);
  await expectRecipe(page, site);
});

test('a lexer given as a function runs in the worker from disk', async ({ page, site }) => {
  const text = PAGE.replace('dist/', `${DIST_URL}/`).replace(
    "url: 'recipe.js'",
    () => `define: ${TELLTALE.replace('export default', '').replace(/;\s*$/, '')}`,
  );
  await site.openFile(site.write('index.html', text));
  await expectRecipe(page, site);
});

test("a lexer that uses the page's variables runs on the page", async ({ page, site }) => {
  site.write('recipe.js', `const verbs = 'add';${TELLTALE.replace("'add bake stir'", 'verbs')}`);
  await site.open(BLOCK, `${IMPORT_MAP}<script type="module">${BY_IMPORT}</script>`);
  await expectRecipe(page, site, 'object');
});

test('data-debug traces states and rules', async ({ page, site }) => {
  site.write('recipe.js', LEXER);
  site.write('index.html', PAGE.replace('<script src', '<script data-debug src'));
  await page.goto(site.origin);
  await expect.poll(() => site.messages).toContain(examples('writing-lexers.md', 'text')[0].trim());
});

test('the token hook turns URLs in comments into links', async ({ page, site }) => {
  const [setUp] = /^configure\([^]*?^\}\);/m.exec(examples('api.md', 'js').join('\n'));
  const code = 'go "https://example.org/no" # See https://example.org/a?b=1.';
  await site.open(block('ruby', code), `${script()}<script>Vermeil.${setUp}</script>`);
  await expect(page.locator('code a.c1')).toHaveAttribute('href', 'https://example.org/a?b=1');
  await expect(page.locator('code a')).toHaveCount(1);
  expect(await page.locator('code').textContent()).toBe(code);
});
