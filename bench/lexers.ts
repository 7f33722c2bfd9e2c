// Every lexer that highlight.js has too, on its own sample.
import hljs from 'highlight.js';
import { sampleOf } from '../scripts/lexer-sources.ts';
import { built } from './built.ts';
import { race, spansIn, type Highlight } from './race.ts';
import { printTable, target } from './report.ts';

const SIZE = 30_000;

/** One text of many copies; or the copies apart, where the peer would read most as one token. */
function repeated(sample: string, peer: Highlight): string[] {
  const copies = Array<string>(Math.ceil(SIZE / sample.length)).fill(sample);
  const whole = copies.join('');
  return spansIn(peer(whole)) * 2 < spansIn(peer(sample)) * copies.length ? copies : [whole];
}

export async function benchLexers(): Promise<void> {
  const rows: [name: string, ours: number, theirs: number, ratio: number][] = [];
  for (const { name, aliases } of built.listLanguages()) {
    const language =
      name === 'shell' ? 'bash' : [name, ...aliases].find((one) => hljs.getLanguage(one));
    // There `plist` is XML, and here the older OpenStep format.
    if (!language || name === 'plist') continue;
    const sample = sampleOf(name);
    const peer = (text: string) => hljs.highlight(text, { language }).value;
    // Unlike loadLanguage, this also loads the languages that the text names.
    await built.highlight(sample, name);
    const files = repeated(sample, peer);
    const [ours, theirs] = race([(text) => built.highlightSync(text, name), peer], files, 3, 50);
    rows.push([name, ours.speed, theirs.speed, ours.speed / theirs.speed]);
  }
  const heads = ['Language', 'Vermeil', 'highlight.js', 'Ratio'];
  printTable(
    `The ten slowest of ${rows.length}, in MB/s`,
    heads,
    rows.toSorted((a, b) => a[1] - b[1]).slice(0, 10),
  );
  for (const [name, , , ratio] of rows.toSorted((a, b) => a[3] - b[3]).slice(0, 3)) {
    target(`over highlight.js, closest languages: ${name}`, ratio, 1);
  }
}
