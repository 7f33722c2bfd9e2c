// Code to an HTML string, beside the peers.
import { execFileSync } from 'node:child_process';
import { codeToHtml, pierreDark } from '@pierre/highlights';
import hljs from 'highlight.js';
import Prism from 'prismjs';
import loadPrism from 'prismjs/components/index.js';
import { createHighlighter } from 'shiki';
import { built } from './built.ts';
import { filesOf, LANGUAGES, type CorpusLanguage } from './corpus.ts';
import { race, type Highlight, type Lap } from './race.ts';
import { figure, geometricMean, printTable, target } from './report.ts';

const NAMES = ['Vermeil', 'Pierre', 'Prism', 'highlight.js', 'Shiki', 'Rouge'];
const peerName = (language: CorpusLanguage) => (language === 'shell' ? 'bash' : language);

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

export async function benchStrings(): Promise<void> {
  const decoder = new TextDecoder();
  const shiki = await createHighlighter({ themes: ['nord'], langs: LANGUAGES.map(peerName) });
  loadPrism(LANGUAGES.map(peerName).filter((name) => name !== 'html'));
  const entrants = (language: CorpusLanguage, lang = peerName(language)): Highlight[] => [
    (code) => built.highlightSync(code, language),
    (code) => decoder.decode(codeToHtml(code, { lang, theme: pierreDark })),
    (code) => Prism.highlight(code, Prism.languages[lang], lang),
    (code) => hljs.highlight(code, { language: lang }).value,
  ];
  // Every engine meets every language first, as it would on a site.
  for (const language of LANGUAGES) {
    await built.loadLanguage(language);
    race(entrants(language), filesOf(language), 0, 100);
  }
  const laps = LANGUAGES.map((language) => race(entrants(language), filesOf(language), 7, 120));
  for (const [index, language] of LANGUAGES.entries()) {
    const withShiki = (code: string) =>
      shiki.codeToHtml(code, { lang: peerName(language), theme: 'nord' });
    laps[index].push(
      ...race([withShiki], filesOf(language), 1, 0),
      rougeLap(language, filesOf(language)),
    );
  }

  const means = NAMES.map((_, index) => geometricMean(laps.map((row) => row[index].speed)));
  const cell = ({ speed, spans }: Lap) => `${figure(speed)} (${figure(spans / 1000)})`;
  printTable(
    'MB/s (thousands of spans)',
    ['Language', ...NAMES],
    [
      ...laps.map((row, index) => [LANGUAGES[index], ...row.map(cell)]),
      ['Geometric mean', ...means],
    ],
  );
  for (const peer of [2, 3]) {
    const least = Math.min(...laps.map((row) => row[0].speed / row[peer].speed));
    target(`over ${NAMES[peer]}, mean`, means[0] / means[peer], 5);
    target(`over ${NAMES[peer]}, worst language`, least, 1);
  }
  target('over Pierre, mean', means[0] / means[1], 0.5);
  target('over Pierre, JSON', laps[0][0].speed / laps[0][1].speed, 1);
}
