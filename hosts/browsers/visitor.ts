import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { DIST, html, script } from '../../e2e/support/site.ts';
import { serve, type Server } from '../../scripts/static-server.ts';
import type { Tab } from './tab.ts';

declare const Vermeil: typeof import('../../src/index.ts');
declare const complaints: string[];

/** Not every driver passes on the console, so the page keeps its own record. */
function recordComplaints(): void {
  const list: string[] = [];
  Object.assign(globalThis, { complaints: list });
  console.warn = (...values) => list.push(values.join(' '));
  addEventListener('error', (event) => list.push(event.message));
  addEventListener('unhandledrejection', (event) => list.push(String(event.reason)));
}

export interface Visit {
  head?: string;
  policy?: string;
  onDisk?: boolean;
}

/** A browser, and a folder of pages beside dist/ that it reads from two origins or from disk. */
export class Visitor {
  readonly folder = mkdtempSync(join(tmpdir(), 'vermeil-'));
  tab!: Tab;
  #servers: Server[] = [];
  #policy = '';
  #visits = 0;

  async start(openTab: () => Promise<Tab>): Promise<void> {
    writeFileSync(join(this.folder, 'record.js'), `(${recordComplaints})()`);
    const start = () =>
      serve({ '/dist/': DIST, '/': this.folder }, (_, response) => {
        response.setHeader('access-control-allow-origin', '*');
        if (this.#policy) response.setHeader('content-security-policy', this.#policy);
      });
    this.#servers = [await start(), await start()];
    this.tab = await openTab();
  }

  get otherOrigin(): string {
    return this.#servers[1].origin;
  }

  async open(body: string, { head = script(), policy = '', onDisk }: Visit = {}): Promise<void> {
    const name = `${this.#visits++}.html`;
    const file = join(this.folder, name);
    writeFileSync(file, html(`<script src="record.js"></script>${head}`, body));
    this.#policy = policy;
    await this.tab.goto(onDisk ? pathToFileURL(file).href : `${this.#servers[0].origin}/${name}`);
  }

  /** Waits until every block is coloured. */
  async finished(): Promise<void> {
    const outcomes = await this.tab.evaluate(async () =>
      (await Vermeil.highlightAll()).map(({ status, error }) => String(error ?? status)),
    );
    expect(new Set(outcomes)).toEqual(new Set(['done']));
    expect(await this.tab.evaluate(() => complaints)).toEqual([]);
  }

  texts(selector: string): Promise<(string | null)[]> {
    return this.tab.evaluate(
      (all) => [...document.querySelectorAll(all)].map((one) => one.textContent),
      selector,
    );
  }

  /** Leaves a picture in test-results/hosts. */
  async screenshot(name: string): Promise<void> {
    // WebKit would give the last frame that it drew, however old.
    await this.tab.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
    });
    writeFileSync(test.info().outputPath(`${name}.png`), await this.tab.screenshot());
  }

  async stop(): Promise<void> {
    await this.tab?.close();
    for (const server of this.#servers) server.close();
    rmSync(this.folder, { recursive: true });
  }
}
