// An app outside the checkout, with the packed package installed and a real bundler to build it.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify, stripVTControlCharacters } from 'node:util';
import { test as base } from '@playwright/test';
import { pack } from '../../e2e/support/pack.ts';
import { serve } from '../../scripts/static-server.ts';

export const TOOLS = join(import.meta.dirname, 'node_modules');
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };

export class App {
  readonly folder = mkdtempSync(join(tmpdir(), 'vermeil-app-'));
  readonly #closers: (() => unknown)[] = [];

  async install(tarball: string): Promise<void> {
    this.write({ 'package.json': '{ "private": true, "type": "module" }' });
    await this.run('npm', 'install', '--offline', '--no-audit', '--no-fund', tarball);
  }

  write(files: Record<string, string>): void {
    for (const [name, contents] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, name)), { recursive: true });
      writeFileSync(join(this.folder, name), contents);
    }
  }

  copy(from: string, to: string): void {
    cpSync(from, join(this.folder, to), { recursive: true, verbatimSymlinks: true });
  }

  /** Makes a package, or a scope of them, one of the app's own. */
  link(name: string, from = TOOLS): void {
    symlinkSync(join(from, name), join(this.folder, 'node_modules', name));
  }

  async run(program: string, ...args: string[]): Promise<string> {
    const PATH = `${process.env.PATH}:${join(TOOLS, '.bin')}`;
    const options = { cwd: this.folder, env: { ...env, PATH } };
    const { stdout } = await promisify(execFile)(program, args, options).catch((error) => {
      throw new Error(`${error.message}\n${error.stdout}`);
    });
    return stdout;
  }

  /** Starts a server that prints its origin, and gives that. */
  start(script: string, ...args: string[]): Promise<string> {
    const server = spawn(process.execPath, [script, ...args], { cwd: this.folder, env });
    const exit = once(server, 'exit');
    this.#closers.push(() => {
      server.kill();
      return exit;
    });
    return new Promise((resolve, reject) => {
      let output = '';
      const read = (data: Buffer) => {
        output += stripVTControlCharacters(String(data));
        const origin = /http:\/\/127\.0\.0\.1:\d+/.exec(output)?.[0];
        if (origin) resolve(origin);
      };
      server.stdout.on('data', read);
      server.stderr.on('data', read);
      void exit.then(() => reject(new Error(output)));
    });
  }

  /** Serves one of the app's folders, and gives its origin. */
  async serve(folder: string): Promise<string> {
    const server = await serve({ '/': join(this.folder, folder) });
    this.#closers.push(server.close);
    return server.origin;
  }

  /** The text of each script and stylesheet in a folder, by name. */
  output(folder: string): Map<string, string> {
    const root = join(this.folder, folder);
    const names = readdirSync(root, { recursive: true, encoding: 'utf8' });
    const code = names.filter((name) => /\.(js|css)$/.test(name));
    return new Map(code.map((name) => [name, readFileSync(join(root, name), 'utf8')]));
  }

  async close(): Promise<void> {
    await Promise.all(this.#closers.map((close) => close()));
    rmSync(this.folder, { recursive: true, maxRetries: 5 });
  }
}

export const test = base.extend<{ app: App }, { tarball: string }>({
  tarball: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern.
    async ({}, use) => {
      const folder = mkdtempSync(join(tmpdir(), 'vermeil-pack-'));
      await use(pack(folder));
      rmSync(folder, { recursive: true });
    },
    { scope: 'worker' },
  ],
  /** Also fails a test whose page has an error, a warning or a missing file. */
  app: async ({ page, tarball }, use) => {
    const complaints: string[] = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
    });
    page.on('response', (response) => {
      if (response.status() >= 400) complaints.push(`${response.status()} ${response.url()}`);
    });
    const app = new App();
    await app.install(tarball);
    await use(app);
    // A development server's client would complain of losing its server.
    await page.close();
    await app.close();
    base.expect(complaints).toEqual([]);
  },
});
