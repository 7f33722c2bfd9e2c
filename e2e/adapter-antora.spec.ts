import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { buildAntoraSite } from './support/antora.ts';
import {
  CALLOUTS,
  expectCalloutsColoured,
  expectLineFeatures,
  sourceBlock,
} from './support/asciidoctor.ts';
import { expect, test } from './support/site.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const SCRIPT = 'tar -c \\\n  -f out.tar \\\n\n  src';
const SESSION = '= Session\n\n $ echo "hello" | wc -c\n 6\n\nAnd:\n\n not a session';

const PAGES = {
  callouts: CALLOUTS.replace('xref:guard-hash', 'xref:#guard-hash').replace(
    'image:logo.png[Logo,16]',
    '',
  ),
  blocks: [
    '= Blocks\n\n',
    sourceBlock('sh,linenums,highlight=2..3,id=numbered', SCRIPT),
    sourceBlock('ruby,highlight=2,id=marked', 'a = 1\nb = 2 # <1>\nc = 3'),
    '<1> Two.\n\n',
    sourceBlock('php,opts="mixed,copy",id=mixed', '<p><?php echo 1; ?></p>'),
  ].join(''),
  session: SESSION,
  prose: '= Prose\n\nNo code.',
};

const BUILD = { 'vermeil-mode': 'build', 'vermeil-css': 'style' };

async function copyWithUi(page: Page, block: string): Promise<string> {
  await page.evaluate(() => navigator.clipboard.writeText(''));
  await page.locator(block).hover();
  await page.locator(`${block} .copy-button`).click();
  const read = () => page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(read).not.toBe('');
  return read();
}

const discOf = (callout: Locator) =>
  callout.evaluate((element) => {
    const style = getComputedStyle(element);
    const textColour = getComputedStyle(element.parentElement!).color;
    return [style.backgroundColor, style.borderTopWidth, style.color === textColour];
  });

for (const mode of ['client', 'build']) {
  test(`an Antora site needs only the extension, in ${mode} mode`, async ({ page, site }) => {
    buildAntoraSite(site.folder, PAGES, mode === 'build' ? BUILD : {});

    await test.step('callouts and lines, from disk', async () => {
      await site.openFile('site/manual/callouts.html');
      await expectCalloutsColoured(page);
      await expectLineFeatures(page);
      await expect(page.locator('script[src*=vermeil]')).toHaveCount(mode === 'build' ? 0 : 2);
    });

    await test.step("the UI's toolbox and callouts", async () => {
      await page.goto(`${site.origin}/site/manual/blocks.html`);
      await expect(page.locator('.hll')).toHaveCount(3);
      await expect(page.locator('#mixed .nt')).toHaveText(['<p>', '</p>']);
      expect(await copyWithUi(page, '#numbered')).toBe(SCRIPT);
      expect(await copyWithUi(page, '#marked')).toBe('a = 1\nb = 2\nc = 3');
      await expect(page.locator('#mixed .source-lang')).toHaveText('php');
      expect(await discOf(page.locator('pre .conum'))).toEqual(
        await discOf(page.locator('.colist .conum')),
      );
      if (mode === 'build') return;
      await page.locator('#mixed .vermeil-copy').click();
      const ours = (await page.locator('#mixed .vermeil-copy').boundingBox())!;
      const theirs = (await page.locator('#mixed .source-toolbox').boundingBox())!;
      expect(theirs.x + theirs.width).toBeLessThanOrEqual(ours.x);
    });

    await test.step('a page with only literal blocks', async () => {
      await page.goto(`${site.origin}/site/manual/session.html`);
      await expect(page.locator('.gp')).toHaveText('$');
      await expect(page.locator('.nb').first()).toHaveText('echo');
      await expect(page.locator('.literalblock')).toHaveText('not a session');
      expect(await copyWithUi(page, '.listingblock')).toBe('echo "hello" | wc -c');
    });

    for (const file of ['manual/prose.html', '404.html']) {
      expect(readFileSync(join(site.folder, 'site', file), 'utf8')).not.toMatch(
        /vermeil|highlight/,
      );
    }
    expect(site.requests).toContain('/site/_/js/site.js');
    expect(site.requests.filter((path: string) => /highlight|lexers/.test(path))).toEqual([]);
    expect(site.warnings()).toEqual([]);
  });
}

test('where highlight.js has to stay, it leaves literal blocks alone', async ({ page, site }) => {
  const theirs =
    '<pre class="nohighlight"><code class="ruby hljs" data-lang="ruby">nil</code></pre>';
  buildAntoraSite(site.folder, { session: `${SESSION}\n\n++++\n${theirs}\n++++` });
  await site.openFile('site/manual/session.html');
  await expect(page.locator('.hljs-literal')).toHaveText('nil');
  await expect(page.locator('.listingblock .gp')).toHaveText('$');
  await expect(page.locator('.listingblock [class*=hljs]')).toHaveCount(0);
});

test('a playbook that names another highlighter keeps it', async ({ page, site }) => {
  buildAntoraSite(site.folder, { session: SESSION }, { 'source-highlighter': 'highlight.js' });
  await site.openFile('site/manual/session.html');
  await expect(page.locator('.listingblock .hljs-meta')).toHaveText('$');
  expect(await page.content()).not.toContain('vermeil');
});
