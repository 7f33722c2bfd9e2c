// Checks lexers from source, with no build. docs/contributing.md describes the flags.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { calmFaults } from './lexer-checks/calm.ts';
import { caseFaults, casesOf } from './lexer-checks/cases.ts';
import { unusedRules } from './lexer-checks/coverage.ts';
import { goldenOf, goldenPath, markTokens } from './lexer-checks/golden.ts';
import { growthFaults } from './lexer-checks/growth.ts';
import { patternFaults } from './lexer-checks/patterns.ts';
import { surveyFiles } from './lexer-checks/real-files.ts';
import { checkRoundTrip } from './lexer-checks/round-trip.ts';
import { importLexer, lexerNames, projectPath } from './lexer-sources.ts';

const flag = { type: 'boolean' } as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { update: flag, show: flag, score: flag, growth: flag, files: flag, mark: flag },
});

async function goldenFaults(name: string): Promise<string[]> {
  const golden = await goldenOf(name);
  const path = goldenPath(name);
  if (values.update) writeFileSync(path, golden);
  const faults = (golden.match(/.{0,30}«err\|.{0,20}/g) ?? []).map((at) => `the sample has ${at}`);
  const current = existsSync(path) && readFileSync(path, 'utf8') === golden;
  return current ? faults : [...faults, 'differs: run with --update, then read it'];
}

const checks: Record<string, (name: string) => Promise<string[]>> = {
  patterns: async (name) => patternFaults((await importLexer(name)).default),
  cases: async (name) => (await Promise.all(casesOf(name).map(caseFaults))).flat(),
  golden: goldenFaults,
  coverage: unusedRules,
  calm: calmFaults,
  'round trip': (name) => checkRoundTrip(name).then(() => []),
  growth: growthFaults,
};

async function check(names: string[], chosen: string[]): Promise<boolean> {
  let failed = 0;
  for (const name of names) {
    const before = failed;
    for (const title of chosen) {
      const faults = await checks[title](name).catch((error) => [String(error).slice(0, 600)]);
      for (const fault of faults) console.log(`FAIL ${name} ${title}: ${fault}`);
      if (faults.length) failed = before + 1;
    }
  }
  console.log(`checks: ${names.length - failed} passed, ${failed} failed`);
  return !failed;
}

async function score(names: string[]): Promise<void> {
  const scorer = projectPath('../shared/conformance/score.mjs');
  if (!existsSync(scorer)) return;
  const module = ['--module', projectPath('scripts/lexer-sources.ts')];
  process.argv = [process.argv[0], scorer, ...names, ...module, ...(values.show ? ['--show'] : [])];
  await import(pathToFileURL(scorer).href);
}

if (values.files) await surveyFiles(positionals[0], positionals.slice(1));
else if (values.mark) console.log(await markTokens(await text(process.stdin), positionals[0]));
else {
  const names = positionals.length ? positionals : lexerNames();
  const chosen = values.growth ? ['growth'] : Object.keys(checks);
  const passed = values.score || (await check(names, chosen));
  if (values.score || values.show) await score(names);
  if (!passed) process.exitCode = 1;
}
