// Whole pages in Chromium, with each highlighter's script in <head>.
import { setTimeout as delay } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import { projectPath } from '../scripts/lexer-sources.ts';
import { serve } from '../scripts/static-server.ts';
import { escapeHtml } from '../src/markup/escape.ts';
import { ADAPTER_OUTPUT, adapterHead } from './adapter-head.ts';
import { DIST } from './built.ts';
import { filesOf, type CorpusLanguage } from './corpus.ts';
import { median, printTable, target } from './report.ts';
import { launch, visit, type Visit } from './visit.ts';

const sheet = (path: string) => `<link rel="stylesheet" href="/npm/${path}">`;
const script = (path: string) => `<script src="${path}"></script>`;

const PRISM =
  sheet('prismjs/themes/prism.min.css') + script('/npm/prismjs/components/prism-core.min.js');
const HEADS = {
  'No highlighter': '',
  Vermeil: script('/dist/vermeil.js'),
  Prism: PRISM + script('/npm/prismjs/components/prism-json.min.js'),
  'Prism autoloader': PRISM + script('/npm/prismjs/plugins/autoloader/prism-autoloader.min.js'),
  'highlight.js': sheet('highlight.js/styles/default.min.css') + script('/hljs.js'),
  'highlight.js, one file':
    sheet('highlight.js/styles/default.min.css') + script('/hljs-common.js'),
  'Vermeil, from the adapter': '',
  'Two round trips, and no lexing': script('/first.js'),
};
type Entrant = keyof typeof HEADS;

const BUNDLES = {
  '/hljs.js': `import hljs from 'highlight.js/lib/core';
    import json from 'highlight.js/lib/languages/json';
    hljs.registerLanguage('json', json);
    hljs.highlightAll();`,
  '/hljs-common.js': `import hljs from 'highlight.js/lib/common'; hljs.highlightAll();`,
  '/first.js': `const script = document.head.appendChild(document.createElement('script'));
    script.src = '/second.js';`,
  '/second.js': `for (const code of document.querySelectorAll('code')) {
    code.appendChild(document.createElement('span')).style.color = 'red';
  }`,
};

const block = (language: string, code: string) =>
  `<pre><code class="language-${language}">${escapeHtml(code)}</code></pre>`;

interface Trial {
  body: string;
  /** How many blocks are on the first screen. */
  visible?: number;
  rounds: number;
  scroll?: boolean;
  /** Milliseconds that the server waits before each answer. */
  latency?: number;
  /** Whether each visit is a new tab of one running browser. */
  inTabs?: boolean;
  /** Heads that depend on the page. */
  heads?: Partial<typeof HEADS>;
}

/** The median of each figure for each entrant. They take turns. */
async function compare(entrants: Entrant[], trial: Trial): Promise<Visit[]> {
  const { body, visible = 1, rounds, scroll, latency } = trial;
  const heads = { ...HEADS, ...trial.heads };
  const made: Record<string, string> = {
    '/blank': '<!doctype html><link rel="icon" href="data:,">',
  };
  for (const [url, contents] of Object.entries(BUNDLES)) {
    const stdin = { contents, resolveDir: projectPath() };
    made[url] = buildSync({ stdin, bundle: true, minify: true, write: false }).outputFiles[0].text;
  }
  for (const [index, name] of entrants.entries()) {
    made[`/${index}`] =
      `<!doctype html><html data-visible="${visible}"><meta charset="utf-8"><link rel="icon" href="data:,">${heads[name]}<body>${body}`;
  }
  const folders = { '/dist/': DIST, '/npm/': projectPath('node_modules'), '/': ADAPTER_OUTPUT };
  const server = await serve(folders, async ({ url = '' }, response) => {
    if (latency) await delay(latency);
    const type = url.endsWith('.js') ? 'text/javascript' : 'text/html';
    return url in made && !!response.setHeader('content-type', type).end(made[url]);
  });
  const visits = entrants.map((): Visit[] => []);
  const running = trial.inTabs ? await launch() : undefined;
  for (let round = 0; round < rounds; round++) {
    for (const [index, name] of entrants.entries()) {
      visits[index].push(
        await visit(`${server.origin}/${index}`, { coloured: !!heads[name], scroll, running }),
      );
    }
  }
  await running?.close();
  server.close();
  return visits.map((all) => {
    const middle = (key: keyof Visit) => median(all.map((one) => one[key]));
    const shift = Math.max(...all.map((one) => one.shift));
    return {
      colour: middle('colour'),
      stall: middle('stall'),
      blocking: middle('blocking'),
      memory: middle('memory'),
      shift,
    };
  });
}

/** Copies of a real file, in one indented array. */
function jsonBlock(size: number): string {
  const entries = Object.entries(JSON.parse(filesOf('json')[0]));
  const rows: object[] = [];
  for (let length = 0; length < size;) {
    const [type, facts] = entries[rows.length % entries.length];
    rows.push({ id: rows.length, type, ...(facts as object) });
    length += JSON.stringify(rows.slice(-1), null, 2).length - 2;
  }
  return block('json', JSON.stringify(rows, null, 2));
}

export async function benchLarge(): Promise<void> {
  const all: Entrant[] = ['Vermeil', 'Prism', 'highlight.js', 'No highlighter'];
  for (const inTabs of [false, true]) {
    const visits = await compare(all, { body: jsonBlock(1e6), rounds: 5, inTabs });
    const [own, prism] = visits;
    printTable(
      `1 MB of JSON, in ${inTabs ? 'a new tab of a running browser' : 'a browser of its own'}`,
      ['Page', 'First colour (ms)', 'Longest stall (ms)'],
      visits.map(({ colour, stall }, index) => [all[index], colour || '', stall]),
    );
    target('first colour, sooner than Prism', prism.colour / own.colour, inTabs ? 12 : 14);
    target('longest stall, shorter than Prism', prism.stall / own.stall, inTabs ? 35 : 45);
  }
}

export async function benchHuge(): Promise<void> {
  const two: Entrant[] = ['Vermeil', 'No highlighter'];
  const large = await compare(two, { body: jsonBlock(1e7), rounds: 3, scroll: true });
  printTable(
    '10 MB of JSON',
    ['Page', 'First colour (ms)', 'Total blocking time (ms)', 'Memory after scrolling (MB)'],
    large.map(({ colour, blocking, memory }, index) => [
      two[index],
      colour || '',
      blocking,
      memory,
    ]),
  );
  target('blocking time, less than with no highlighter', large[1].blocking / large[0].blocking, 10);
  target('memory, less than with no highlighter', large[1].memory / large[0].memory, 1 / 1.5);
}

/** Pieces of a real file, ten lines each, that every entrant gives some colour. */
const paragraphsOf = (language: CorpusLanguage): string[] =>
  filesOf(language)[0]
    .match(/(?:.*\n){10}/g)!
    .filter((lines) => /= ["\d]|: ["\d]|="/.test(lines) && !lines.includes('*'));

export async function benchShort(): Promise<void> {
  // Prism loads a second file before Java, and none before the others.
  const mixes: CorpusLanguage[][] = [
    ['shell', 'json', 'java', 'yaml'],
    ['shell', 'json', 'python', 'yaml'],
  ];
  const all: Entrant[] = [
    'Vermeil',
    'Prism autoloader',
    'Vermeil, from the adapter',
    'highlight.js, one file',
    'Two round trips, and no lexing',
  ];
  for (const languages of mixes) {
    const blocks = [0, 1, 2].flatMap((index) =>
      languages.map((language): [string, string] => [language, paragraphsOf(language).at(-index)!]),
    );
    const body = blocks.map(([language, code]) => block(language, code)).join('');
    const heads = { 'Vermeil, from the adapter': adapterHead(blocks) };
    const trial = { body, heads, visible: 4, rounds: 9, latency: 80, inTabs: true };
    const times = (await compare(all, trial)).map(({ colour }) => colour);
    printTable(
      `12 short blocks in ${languages.join(', ')}, with 80 ms of latency`,
      ['Page', 'Visible blocks coloured (ms)'],
      times.map((time, index) => [all[index], time]),
    );
    target('sooner than Prism', times[1] / times[0], 1 / 0.9);
    target('from the adapter, sooner than highlight.js', times[3] / times[2], 1);
  }
}

export async function benchManual(): Promise<void> {
  const languages: CorpusLanguage[] = [
    'shell',
    'json',
    'java',
    'yaml',
    'python',
    'ruby',
    'javascript',
    'css',
  ];
  const paragraphs = languages.map(paragraphsOf);
  const body = Array.from({ length: 200 }, (_, index) => {
    const choices = paragraphs[index % 8];
    const prose = `<h2>Step ${index + 1}</h2><p>${'Some words about the code below. '.repeat(6)}</p>`;
    return prose + block(languages[index % 8], choices[(index >> 3) % choices.length]);
  }).join('');
  const two: Entrant[] = ['Vermeil', 'Prism autoloader'];
  for (const latency of [0, 40]) {
    const visits = await compare(two, { body, visible: 3, rounds: 11, latency });
    printTable(
      `200 blocks in 8 languages, with ${latency} ms of latency`,
      ['Page', 'Visible blocks coloured (ms)', 'Longest stall (ms)', 'Layout shift'],
      visits.map(({ colour, stall, shift }, index) => [two[index], colour, stall, shift]),
    );
    target('visible blocks, sooner than Prism', visits[1].colour / visits[0].colour, 1);
    if (visits[0].shift) target('no layout shift', 0, 1);
  }
}
