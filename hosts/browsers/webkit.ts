// WebKitGTK, through its WebDriver. It has no headless mode, so it gets a display of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { Builder, By, Key, type WebDriver } from 'selenium-webdriver';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { WINDOW, type Tab } from './tab.ts';

async function startDisplay() {
  const server = spawn('Xvfb', ['-displayfd', '3', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  const [number] = await once(server.stdio[3] as Readable, 'data');
  return { server, name: `:${parseInt(String(number))}` };
}

export async function openWebKit(): Promise<Tab> {
  const display = await startDisplay();
  const port = await findFreePort();
  const env = { ...process.env, DISPLAY: display.name };
  const server = spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' });
  const stop = () => [server, display.server].forEach((child) => child.kill());
  let driver: WebDriver;
  try {
    const origin = `http://127.0.0.1:${port}`;
    await waitForServer(origin, 60_000);
    const builder = new Builder().usingServer(origin).disableEnvironmentOverrides();
    driver = await builder.withCapabilities({ browserName: 'MiniBrowser' }).build();
    await driver.manage().window().setRect(WINDOW);
  } catch (error) {
    stop();
    throw error;
  }
  return {
    async goto(url) {
      await driver.get(url);
      // This driver answers before a page's modules have run.
      await driver.wait(() => driver.executeScript('return document.readyState === "complete"'));
    },
    evaluate: (script, ...args) => driver.executeScript(script, ...args),
    async click(selector) {
      const origin = await driver.findElement(By.css(selector));
      await driver.actions().move({ origin }).click().perform();
    },
    shortcut: (key) =>
      driver.actions().keyDown(Key.CONTROL).sendKeys(key).keyUp(Key.CONTROL).perform(),
    screenshot: async () => Buffer.from(await driver.takeScreenshot(), 'base64'),
    close: () => driver.quit().finally(stop),
  };
}
