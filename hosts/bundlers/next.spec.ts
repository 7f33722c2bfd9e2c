import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { examples } from '../../e2e/support/examples.ts';
import { test, TOOLS } from './app.ts';
import { expectComponentToFollow, expectEachChunkOnce, expectThemed } from './checks.ts';

const [CLIENT, SERVER, SCRIPT] = examples('hosting.md', 'jsx');
const NEXT = 'node_modules/next/dist/bin/next';
const ADDRESS = ['--hostname', '127.0.0.1', '--port', '0'];

const FILES = {
  'app/layout.js': `export const metadata = { icons: 'data:,' };
    export default function Layout({ children }) {
      return <html lang="en"><body>{children}</body></html>;
    }`,
  'app/client/code.js': CLIENT,
  'app/client/page.js': `'use client';
    import { useState } from 'react';
    import { Code } from './code.js';
    export default function Page() {
      const [language, setLanguage] = useState('ruby');
      const [text, setText] = useState('def a; end');
      return <>
        <input value={language} onChange={(event) => setLanguage(event.target.value)} />
        <textarea value={text} onChange={(event) => setText(event.target.value)} />
        <Code language={language} text={text} />
      </>;
    }`,
  'app/server/code.js': SERVER,
  'app/server/page.js': `import { Code } from './code.js';
    export const dynamic = 'force-dynamic';
    export default function Page() {
      return <Code language="ruby" text="def a; end" />;
    }`,
  'app/script/highlighter.js': SCRIPT,
  'app/script/page.js': `import { Highlighter } from './highlighter.js';
    export default function Page() {
      return <><pre><code className="language-ruby">def a; end</code></pre><Highlighter /></>;
    }`,
};

async function expectRecipesToWork(page: Page, origin: string): Promise<void> {
  await page.goto(`${origin}/server`);
  await expectThemed(page, 'def');
  expect(page.workers()).toEqual([]);
  await page.goto(`${origin}/script`);
  await expectThemed(page, 'def');
  expect(page.workers()).toHaveLength(1);
  await page.goto(`${origin}/client`);
  await expectComponentToFollow(page);
  await page.screenshot({ path: test.info().outputPath('page.png') });
}

test('Next.js with Turbopack, in development and built', async ({ app, page }) => {
  test.slow();
  // Turbopack follows no link out of the project.
  app.copy(TOOLS, 'node_modules');
  app.copy(join(app.folder, 'node_modules/vermeil/dist'), 'public/vermeil');
  app.write(FILES);
  await app.run(process.execPath, NEXT, 'build');
  expectEachChunkOnce(app.output('.next/static'));
  await expectRecipesToWork(page, await app.start(NEXT, 'start', ...ADDRESS));
  // Only development reports a mismatch in hydration.
  await expectRecipesToWork(page, await app.start(NEXT, 'dev', ...ADDRESS));
});
