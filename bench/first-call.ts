// Ten short blocks in a process that has loaded the language and highlighted nothing.
import { execFileSync } from 'node:child_process';
import { projectPath } from '../scripts/lexer-sources.ts';
import { blocksOf, LANGUAGES } from './corpus.ts';
import type { Trial } from './first-call-child.ts';
import { ENTRANTS, type Language } from './peers.ts';
import { geometricMean, median, printTable } from './report.ts';

const BLOCKS = 10;
const PROCESSES = 5;

function time(trial: Trial): number {
  const args = ['--import', 'tsx', projectPath('bench/first-call-child.ts')];
  const options = { input: JSON.stringify(trial), encoding: 'utf8', cwd: projectPath() } as const;
  return Number(execFileSync(process.execPath, args, options));
}

function timesFor(language: Language): number[] {
  // JavaScript's blocks are TypeScript too, whose lexer is among the largest.
  const blocks = blocksOf(language === 'typescript' ? 'javascript' : language).slice(0, BLOCKS);
  const rounds = Array.from({ length: PROCESSES }, () =>
    ENTRANTS.map((entrant) => time({ entrant, language, blocks })),
  );
  return ENTRANTS.map((_, index) => median(rounds.map((round) => round[index])));
}

export async function benchFirstCall(): Promise<void> {
  const languages: Language[] = [...LANGUAGES, 'typescript'];
  const times = languages.map(timesFor);
  const means = ENTRANTS.map((_, index) => geometricMean(times.map((row) => row[index])));
  printTable(
    `The first ${BLOCKS} blocks, in ms`,
    ['Language', ...ENTRANTS],
    [...times.map((row, index) => [languages[index], ...row]), ['Geometric mean', ...means]],
  );
}
