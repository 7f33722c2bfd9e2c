// Builds the demo from dist/ into a folder that any static host can serve.
import { existsSync } from 'node:fs';
import { appendFile, cp, readFile, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { page, type PageName } from '../demo/build/layout.ts';
import { cardCss, distinctThemes, themeCard } from '../demo/build/theme-cards.ts';
import type * as Format from '../src/format/index.ts';
import type * as Main from '../src/index.ts';
import { escapeHtml } from '../src/markup/escape.ts';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const DIST = resolve(ROOT, process.env.VERMEIL_DIST ?? 'dist');
const source = (path: string) => join(ROOT, 'demo', path);
const fromDist = (file: string) => import(pathToFileURL(join(DIST, file)).href);

export const SITE = source('site');

function options(names: string[], preferred: string): string {
  const option = (name: string) =>
    `<option${name === preferred ? ' selected' : ''}>${name}</option>`;
  return names.map(option).join('');
}

/** Replaces the folder `site`. */
export async function buildDemo(site = SITE): Promise<void> {
  if (!existsSync(join(DIST, 'vermeil.js'))) {
    throw new Error(`There is no build in ${DIST}. Run "npm run build" first.`);
  }
  const { listLanguages }: typeof Main = await fromDist('index.js');
  const format: typeof Format = await fromDist('format.js');
  const languages = listLanguages().map(({ name }) => name);
  const themes = distinctThemes(format);
  const target = (path: string) => join(site, path);

  await rm(site, { recursive: true, force: true });
  await cp(DIST, target('dist'), { recursive: true });
  for (const path of ['styles', 'icon.svg']) {
    await cp(source(path), target(path), { recursive: true });
  }
  for (const name of languages) {
    await cp(join(ROOT, `lexers/samples/${name}.txt`), target(`samples/${name}.txt`));
  }
  await appendFile(
    target('styles/gallery.css'),
    themes.map((names) => cardCss(names, format)).join(''),
  );
  await build({
    entryPoints: ['look', 'playground', 'gallery', 'asciidoctor', 'large', 'stream'].map((name) =>
      source(`scripts/${name}.ts`),
    ),
    outdir: target('scripts'),
    bundle: true,
    target: 'es2022',
    // Asciidoctor.js asks for these only where it finds Node.
    external: ['node:*'],
  });

  const values: Record<string, string | number> = {
    asciidocExample: escapeHtml(await readFile(source('asciidoctor.adoc'), 'utf8')),
    languageCount: languages.length,
    languageOptions: options(languages.toSorted(), 'python'),
    themeCount: themes.length,
    themeOptions: options(Object.keys(format.themes).sort(), 'default'),
    themeCards: themes.map((names) => themeCard(names, format)).join('\n'),
  };
  async function writePage(
    name: PageName,
    script: string,
    style = script,
    theme = 'default',
  ): Promise<void> {
    const template = await readFile(source(`pages/${name}.html`), 'utf8');
    const content = template.replace(/\{\{\s*(\w+)\s*\}\}/g, (_, key: string) => {
      if (!(key in values)) throw new Error(`demo/pages/${name}.html names the unknown {{${key}}}`);
      return `${values[key]}`;
    });
    await writeFile(target(`${name}.html`), page(name, { content, script, style, theme }));
  }
  await writePage('index', 'playground');
  await writePage('themes', 'gallery', 'gallery', 'none');
  await writePage('large', 'large', 'meter');
  await writePage('stream', 'stream', 'meter');
  await writePage('asciidoctor', 'asciidoctor');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await buildDemo().then(
    () => console.log(`The demo is in ${SITE}`),
    (error: Error) => {
      console.error(error.message);
      process.exitCode = 1;
    },
  );
}
