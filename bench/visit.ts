// Opens one page in a browser of its own, and reads what probe.js saw.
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

export async function visit(url: string, coloured: boolean, scroll = false): Promise<Visit> {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    page.setDefaultTimeout(120_000);
    // The renderer starts here, so that its start is not charged to the page.
    await page.goto(new URL('/blank', url).href);
    await page.waitForTimeout(1000);
    await page.addInitScript({ path: projectPath('bench/probe.js') });
    await page.goto(url);
    await page.waitForFunction(
      (needsColour) => (!needsColour || probe.colour) && performance.now() - probe.lastStall > 1500,
      coloured,
      { polling: 500 },
    );
    await page.waitForTimeout(500);
    const seen = await page.evaluate(() => probe);
    return { ...seen, memory: scroll ? await memoryAfterScrolling(browser, page) : NaN };
  } finally {
    await browser.close();
  }
}
