// Playwright cannot drive a stock Firefox; Puppeteer can.
import { chromium } from '@playwright/test';
import { launch, type LaunchOptions } from 'puppeteer-core';
import { findChromium, findFirefox } from '../../scripts/find-program.mjs';
import { WINDOW, type Tab } from './tab.ts';

async function open(options: LaunchOptions): Promise<Tab> {
  const browser = await launch({ ...options, defaultViewport: WINDOW, timeout: 0 });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: page.evaluate.bind(page) as Tab['evaluate'],
    click: (selector) => page.click(selector),
    async shortcut(key) {
      await page.keyboard.down('Control');
      await page.keyboard.press(key);
      await page.keyboard.up('Control');
    },
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

export const openFirefox = () => open({ browser: 'firefox', executablePath: findFirefox() });

/** Without the sandbox, as Playwright starts it: a container has none to offer. */
export const openChromium = () =>
  open({ executablePath: findChromium() ?? chromium.executablePath(), args: ['--no-sandbox'] });
