// How often the guesser and highlight.js name a block's language, on packages that a model has not seen.
// The languages of its default bundle, which is what a page that loads it gets.
import hljs from 'highlight.js/lib/common';
import type { Meta } from '../../src/engine/grammar.ts';
import { familyOf } from '../../src/languages/classifier.ts';
import { guess } from '../../src/languages/guess.ts';
import { groupBy, type Example } from './examples.ts';
import { languageOfLabel, shares, taughtAs } from './languages.ts';
import { spread } from './random.ts';
import { train } from './train.ts';

const FOLDS = 3;
/** Of one language. The first limit keeps one large package from deciding. */
const MOST_FROM_A_PACKAGE = 30;
const MOST_BLOCKS = 100;
const FEWEST_BLOCKS = 20;

/** Names of highlight.js that mean something else here, or more than one language. */
const HLJS_MEANS: Record<string, string[]> = {
  shell: ['console'],
  xml: ['xml', 'html'],
  ini: ['ini', 'toml'],
};

/** The languages that a guess may mean; none for silence. */
type Answer = string[];

interface Trial {
  language: string;
  vermeil: Answer;
  hljs: Answer;
}

function askHljs(code: string): Answer {
  const { language } = hljs.highlightAuto(code);
  return language ? (HLJS_MEANS[language] ?? [languageOfLabel(language)!]) : [];
}

function testBlocks(examples: Example[]): Example[] {
  const blocks = examples.filter(
    ({ kind, code, language }) =>
      kind === 'block' && language !== 'other' && code.split('\n').length >= 3,
  );
  return [...groupBy(blocks, ({ language }) => language).values()]
    .map((all) => [...groupBy(all, ({ origin }) => origin).values()])
    .map((packages) => packages.flatMap((all) => spread(all, MOST_FROM_A_PACKAGE)))
    .filter((all) => all.length >= FEWEST_BLOCKS)
    .flatMap((all) => spread(all, all[0].language === 'plaintext' ? Infinity : MOST_BLOCKS));
}

/** Each fold of the packages is guessed by a model that is trained without it. */
function crossValidate(
  fromPackages: Example[],
  own: Example[],
  facts: Record<string, Meta>,
): Trial[] {
  const origins = [...new Set(fromPackages.map(({ origin }) => origin))];
  const folds = new Map(origins.map((origin, index) => [origin, `${index % FOLDS}`]));
  const foldOf = ({ origin }: Example) => folds.get(origin)!;
  return [...groupBy(testBlocks(fromPackages), foldOf)].flatMap(([fold, blocks]) => {
    const model = train([...fromPackages.filter((example) => foldOf(example) !== fold), ...own]);
    return blocks.map(({ language, code }) => {
      const name = guess({ code }, facts, model);
      return { language, vermeil: name ? [taughtAs(name)] : [], hljs: askHljs(code) };
    });
  });
}

/** The percentages that are exactly right, right or next of kin, and wrong. */
function score(trials: Trial[], guesser: 'vermeil' | 'hljs'): number[] {
  const percent = (test: (answer: Answer, language: string) => boolean) =>
    (100 * trials.filter((trial) => test(trial[guesser], trial.language)).length) / trials.length;
  const exact = percent((answer, language) => answer.includes(language));
  const right = percent((answer, language) =>
    familyOf(language).some((kin) => answer.includes(kin)),
  );
  return [exact, right, percent((answer) => answer.length > 0) - right];
}

function printRow(title: string, trials: Trial[]): void {
  const figures = [...score(trials, 'vermeil'), ...score(trials, 'hljs')];
  const cells = [trials.length, ...figures.map((figure) => figure.toFixed(1))];
  console.log(title.padEnd(16) + cells.map((cell) => `${cell}`.padStart(8)).join(''));
}

export function measure(
  fromPackages: Example[],
  own: Example[],
  facts: Record<string, Meta>,
): void {
  const trials = crossValidate(fromPackages, own, facts);
  const byLanguage = groupBy(trials, ({ language }) => language);
  const tested = [...shares.keys()].filter((name) => name !== 'plaintext' && byLanguage.has(name));
  console.log(`${' '.repeat(27)}Vermeil, %${' '.repeat(14)}highlight.js ${hljs.versionString}, %`);
  console.log(`${' '.repeat(16)}  blocks${'   exact   right   wrong'.repeat(2)}`);
  for (const name of tested) printRow(name, byLanguage.get(name)!);
  printRow(
    `${tested.length} languages`,
    tested.flatMap((name) => byLanguage.get(name)!),
  );
  printRow('prose, output', byLanguage.get('plaintext')!);
}
