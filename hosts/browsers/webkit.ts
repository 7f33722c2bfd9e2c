// WebKitGTK, through its WebDriver. It has no headless mode, so it gets a display of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createInterface } from 'node:readline';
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

/** The driver's own browser, which Debian keeps off PATH in a folder named for the processor. */
function findMiniBrowser(): string {
  const places = readdirSync('/usr/lib').map(
    (name) => `/usr/lib/${name}/webkit2gtk-4.1/MiniBrowser`,
  );
  return places.find(existsSync) ?? 'MiniBrowser';
}

/** A page's console, up to the line that has `last`. WebDriver has no way to read it. */
export async function consoleOf(url: string, last: string, home: string): Promise<string[]> {
  const display = await startDisplay();
  const browser = spawn(
    findMiniBrowser(),
    ['--enable-write-console-messages-to-stdout=true', url],
    {
      env: { ...process.env, DISPLAY: display.name, HOME: home },
      // Despite the flag's name, the messages go to stderr.
      stdio: ['ignore', 'ignore', 'pipe'],
      timeout: 120_000,
    },
  );
  const exit = once(browser, 'exit');
  const lines: string[] = [];
  for await (const line of createInterface(browser.stderr)) {
    if (line.includes('CONSOLE ')) lines.push(line.replace(/.*CONSOLE /, ''));
    if (line.includes(last)) break;
  }
  browser.kill();
  await exit;
  display.server.kill();
  return lines;
}
