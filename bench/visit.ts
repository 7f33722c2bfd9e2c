// Opens one page with an empty cache, and reads what probe.js saw.
import { execFileSync } from 'node:child_process';
import { chromium, type Browser, type Page } from '@playwright/test';
import { findChromium } from '../scripts/find-program.mjs';
import { projectPath } from '../scripts/lexer-sources.ts';

/** Times are in milliseconds, and memory in megabytes. */
export interface Visit {
  colour: number;
  stall: number;
  blocking: number;
  shift: number;
  memory: number;
}

declare const probe: Omit<Visit, 'memory'> & { lastStall: number };

const STOPS = 100;

async function memoryAfterScrolling(browser: Browser, page: Page): Promise<number> {
  await page.evaluate(async (stops) => {
    for (let stop = 1; stop <= stops; stop++) {
      scrollTo(0, (document.body.scrollHeight * stop) / stops);
      for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
    }
  }, STOPS);
  await page.requestGC();
  await page.waitForTimeout(1000);
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const sizes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' });
  return Math.max(...sizes.trim().split(/\s+/).map(Number)) / 1024;
}

export const launch = (): Promise<Browser> => chromium.launch({ executablePath: findChromium() });

export interface Way {
  coloured: boolean;
  scroll?: boolean;
  /** A running browser to open a new tab in. Otherwise one is started, with a renderer at the ready. */
  running?: Browser;
}

export async function visit(url: string, { coloured, scroll, running }: Way): Promise<Visit> {
  const browser = running ?? (await launch());
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  try {
    page.setDefaultTimeout(120_000);
    if (!running) await page.goto(new URL('/blank', url).href);
    await page.waitForTimeout(running ? 300 : 1000);
    await page.addInitScript({ path: projectPath('bench/probe.js') });
    await page.goto(url);
    // Playwright's first question compiles a large script in the page, which would delay the colour.
    await page.waitForTimeout(1000);
    await page.waitForFunction(
      (needsColour) => (!needsColour || probe.colour) && performance.now() - probe.lastStall > 1500,
      coloured,
      { polling: 500 },
    );
    await page.waitForTimeout(500);
    const seen = await page.evaluate(() => probe);
    return { ...seen, memory: scroll ? await memoryAfterScrolling(browser, page) : NaN };
  } finally {
    await (running ? page : browser).close();
  }
}
