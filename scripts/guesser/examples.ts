// What the guesser learns from: documentation blocks, pieces of source files, and this project's
// own samples. examples/ has model-written blocks of the kinds that the packages lack.
import { basename, join } from 'node:path';
import { lexerNames, sampleOf } from '../lexer-sources.ts';
import { blocksIn, filesIn, readText, trimBlock, type Block } from './blocks.ts';
import { languageOfLabel, taughtAs } from './languages.ts';
import type { Package } from './packages.ts';
import { spread } from './random.ts';

export interface Example {
  language: string;
  code: string;
  /** A package's name, or a part of this project. */
  origin: string;
  kind: 'block' | 'source' | 'written';
}

/** From one package, in one language. */
const MOST_FILES = 60;
const MOST_PIECES = 150;
const MOST_BLOCKS = 400;

/** Extensions that say too little: `.h` is shared, and `.txt` may be anything. */
const UNTELLING = /\.(?:h|txt|md|cfg|conf|in|out|svg|gz|log)$|\.min\./;
const COMMENT_LINE = /^\s*(?:\/?\*|\/\/|# |#$|-- |<!--)/;
const PROMPT = /^(?:\S*[$%>]) \S/m;

export function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    group.push(item);
    groups.set(keyOf(item), group);
  }
  return groups;
}

const thinned = (examples: Example[], most: number): Example[] =>
  [...groupBy(examples, ({ language }) => language).values()].flatMap((all) => spread(all, most));

/** Cuts a file into pieces about as long as blocks are, at blank lines where it can. */
function piecesOf(text: string): string[] {
  const pieces: string[][] = [[]];
  for (const line of text.split('\n', 400)) {
    const piece = pieces.at(-1)!;
    if (piece.length >= (line.trim() ? 16 : 4)) pieces.push([line]);
    else piece.push(line);
  }
  const isCode = (line: string) => line.trim() && !COMMENT_LINE.test(line);
  return pieces
    .filter((lines) => lines.filter(isCode).length >= Math.max(3, lines.length / 2))
    .map((lines) => trimBlock(lines.join('\n')));
}

/** Writers use `bash` and `console` alike for both, so the prompt decides. */
export function languageOfBlock({ label, code }: Block): string | undefined {
  const language = languageOfLabel(label);
  if (language === 'python' && code.startsWith('>>> ')) return 'pycon';
  if (language === 'shell') return code.match(PROMPT)?.[0].includes('$') ? 'console' : language;
  if (language === 'plaintext' && code.startsWith('$ ')) return 'console';
  // Without a prompt it may be commands or their output.
  return language === 'console' && !PROMPT.test(code) ? undefined : language;
}

/** These packages have no MATLAB. */
const languageOfFile = (file: string): string =>
  file.endsWith('.m') ? 'objective_c' : (languageOfLabel(basename(file)) ?? 'other');

function sourcesIn(files: string[], origin: string): Example[] {
  const telling = files.filter((file) => !UNTELLING.test(file) && /\.|file$/.test(basename(file)));
  const byLanguage = groupBy(telling, languageOfFile);
  byLanguage.delete('other');
  byLanguage.delete('plaintext');
  return [...byLanguage].flatMap(([language, all]) => {
    const texts = spread(all, MOST_FILES).map(readText);
    const pieces = new Set(
      texts
        .filter((text) => !text.includes('\0'))
        .flatMap(piecesOf)
        // The rest of a page may be its scripts and styles.
        .filter((code) => language !== 'html' || code.startsWith('<')),
    );
    return spread([...pieces], MOST_PIECES).map((code): Example => ({
      language,
      code,
      origin,
      kind: 'source',
    }));
  });
}

export function examplesIn({ name: origin, dir, docsOnly }: Package): Example[] {
  const files = filesIn(dir).filter((file) => !file.includes('/node_modules/', dir.length));
  const blocks = blocksIn(files).flatMap((block): Example[] => {
    const language = languageOfBlock(block);
    return language ? [{ language, code: block.code, origin, kind: 'block' }] : [];
  });
  return [...thinned(blocks, MOST_BLOCKS), ...(docsOnly ? [] : sourcesIn(files, origin))];
}

export function ownExamples(): Example[] {
  const samples = lexerNames().flatMap((name) =>
    piecesOf(sampleOf(name)).map((code): Example => ({
      language: taughtAs(name),
      code,
      origin: 'samples',
      kind: 'source',
    })),
  );
  const written = filesIn(join(import.meta.dirname, 'examples')).flatMap((file) => {
    const language = basename(file, '.txt');
    const blocks = readText(file).split('\n=====\n');
    const lowerCase = language === 'sql' ? blocks.map((code) => code.toLowerCase()) : [];
    return [...blocks, ...lowerCase].map((code): Example => ({
      language,
      code,
      origin: 'examples',
      kind: 'written',
    }));
  });
  return [...samples, ...written];
}
