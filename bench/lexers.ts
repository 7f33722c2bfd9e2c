// Every lexer that highlight.js has too, on its own sample.
import hljs from 'highlight.js';
import { sampleOf } from '../scripts/lexer-sources.ts';
import { built } from './built.ts';
import { race } from './race.ts';
import { printTable, target } from './report.ts';

const SIZE = 30_000;

export async function benchLexers(): Promise<void> {
  const rows: [name: string, ours: number, theirs: number, ratio: number][] = [];
  for (const { name, aliases } of built.listLanguages()) {
    const language =
      name === 'shell' ? 'bash' : [name, ...aliases].find((one) => hljs.getLanguage(one));
    // There `plist` is XML, and here the older OpenStep format.
    if (!language || name === 'plist') continue;
    const code = sampleOf(name).repeat(Math.ceil(SIZE / sampleOf(name).length));
    // Unlike loadLanguage, this also loads the languages that the text names.
    await built.highlight(code, name);
    const [ours, theirs] = race(
      [
        (text) => built.highlightSync(text, name),
        (text) => hljs.highlight(text, { language }).value,
      ],
      [code],
      3,
      50,
    );
    rows.push([name, ours.speed, theirs.speed, ours.speed / theirs.speed]);
  }
  const heads = ['Language', 'Vermeil', 'highlight.js', 'Ratio'];
  printTable(
    `The ten slowest of ${rows.length}, in MB/s`,
    heads,
    rows.toSorted((a, b) => a[1] - b[1]).slice(0, 10),
  );
  const [[closest, , , ratio]] = rows.toSorted((a, b) => a[3] - b[3]);
  target(`over highlight.js, closest language (${closest})`, ratio, 1);
}
