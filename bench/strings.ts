// Code to an HTML string, beside the peers.
import { execFileSync } from 'node:child_process';
import { createHighlighter } from 'shiki';
import { blocksOf, filesOf, LANGUAGES, smallFilesOf, type CorpusLanguage } from './corpus.ts';
import { ENTRANTS, LOADERS, peerName } from './peers.ts';
import { race, type Lap } from './race.ts';
import { figure, geometricMean, printTable, target } from './report.ts';

const NAMES = [...ENTRANTS, 'Shiki', 'Rouge'];

interface Input {
  title: string;
  textsOf(language: CorpusLanguage): string[];
  /** The ratios of the mean speed to reach. */
  least: Record<string, number>;
  /** The ratio to Pierre's speed to reach in JSON. */
  leastInJson?: number;
}

const INPUTS: Input[] = [
  {
    title: 'Documentation blocks',
    textsOf: blocksOf,
    least: { Pierre: 0.6, Prism: 3, 'highlight.js': 5 },
  },
  {
    title: 'Files of up to 8 kB',
    textsOf: smallFilesOf,
    least: { Pierre: 0.8, Prism: 5, 'highlight.js': 5 },
  },
  {
    title: 'Large files',
    textsOf: filesOf,
    least: { Pierre: 0.5, Prism: 5, 'highlight.js': 5 },
    leastInJson: 1,
  },
];

const ROUGE = `require 'rouge'; require 'json'; require 'benchmark'
files = JSON.parse STDIN.read.force_encoding('UTF-8')
pass = -> { files.map { |file| Rouge.highlight file, ARGV[0], 'html' }.join }
spans = pass.call.scan('<span').size
seconds = Array.new(3) { Benchmark.realtime(&pass) }.sort[1]
puts JSON.dump(speed: files.join.bytesize / 1e6 / seconds, spans: spans)`;

function rougeLap(language: string, files: string[]): Lap {
  const input = JSON.stringify(files);
  return JSON.parse(execFileSync('ruby', ['-e', ROUGE, language], { input, encoding: 'utf8' }));
}

/** Prints a lap for each language and highlighter, and returns Vermeil's ratio to each peer. */
function report({ title, least, leastInJson }: Input, laps: Lap[][]): number[] {
  const means = NAMES.map((_, index) => geometricMean(laps.map((row) => row[index].speed)));
  const cell = ({ speed, spans }: Lap) => `${figure(speed)} (${figure(spans / 1000)})`;
  printTable(
    `${title}: MB/s (thousands of spans)`,
    ['Language', ...NAMES],
    [
      ...laps.map((row, index) => [LANGUAGES[index], ...row.map(cell)]),
      ['Geometric mean', ...means],
    ],
  );
  const over = (peer: string) => laps.map((row) => row[0].speed / row[NAMES.indexOf(peer)].speed);
  for (const peer in least) target(`over ${peer}, mean`, geometricMean(over(peer)), least[peer]);
  for (const peer of ['Prism', 'highlight.js']) {
    target(`over ${peer}, worst language`, Math.min(...over(peer)), 1);
  }
  if (leastInJson)
    target('over Pierre, JSON', over('Pierre')[LANGUAGES.indexOf('json')], leastInJson);
  return means.slice(1).map((mean) => means[0] / mean);
}

export async function benchStrings(): Promise<void> {
  const shiki = await createHighlighter({ themes: ['nord'], langs: LANGUAGES.map(peerName) });
  const entrants = await Promise.all(
    LANGUAGES.map((language) => Promise.all(ENTRANTS.map((name) => LOADERS[name](language)))),
  );
  const ratios = INPUTS.map((input) => {
    const texts = LANGUAGES.map(input.textsOf);
    // Every engine meets every language first, as it would on a site.
    for (const [index, files] of texts.entries()) race(entrants[index], files, 0, 100);
    const laps = texts.map((files, index) => race(entrants[index], files, 7, 120));
    for (const [index, language] of LANGUAGES.entries()) {
      const withShiki = (code: string) =>
        shiki.codeToHtml(code, { lang: peerName(language), theme: 'nord' });
      laps[index].push(...race([withShiki], texts[index], 1, 0), rougeLap(language, texts[index]));
    }
    return [input.title, ...report(input, laps)];
  });
  printTable("Vermeil's speed as a multiple of each peer's", ['Input', ...NAMES.slice(1)], ratios);
}
