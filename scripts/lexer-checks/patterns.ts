// Static checks of a lexer's rules.
import { RegExpParser } from '@eslint-community/regexpp';
import { isPotentiallyZeroLength, isZeroLength } from 'regexp-ast-analysis';
import { analyse } from 'scslre';
import { checkGrammar } from '../../src/engine/check.ts';
import type { Lexer, Rule } from '../../src/engine/grammar.ts';
import { rulesOf } from '../../src/engine/state.ts';
import { hasAmbiguousLoop } from './ambiguity.ts';

const parser = new RegExpParser();
const verdicts = new Map<string, string[]>();

function backtracking(pattern: RegExp): string[] {
  const key = String(pattern);
  if (!verdicts.has(key)) {
    // Patterns are sticky, so the cost of retrying at each offset ("Move") does not arise here.
    const { reports } = analyse(pattern, { reportTypes: { Move: false }, maxReports: 1 });
    const describe = (report: (typeof reports)[number]) =>
      `backtracks on a run of ${JSON.stringify(report.character.pick)}: ` +
      (report.type === 'Trade'
        ? `${report.startQuant.raw} can trade with ${report.endQuant.raw}`
        : `${report.quant.raw} can reach itself`);
    const faults = reports.map(describe);
    if (hasAmbiguousLoop(pattern)) faults.push('backtracks: a loop can take a text in two ways');
    verdicts.set(key, faults);
  }
  return verdicts.get(key)!;
}

function ruleFaults({ pattern, action, next }: Rule): string[] {
  const literal = parser.parseLiteral(String(pattern));
  const { alternatives } = literal.pattern;
  const faults = [...backtracking(pattern)];
  if (typeof action !== 'function' && isPotentiallyZeroLength(alternatives, literal.flags)) {
    if (!next) faults.push('can match nothing, and then changes no state');
    else if (Array.isArray(action) && isZeroLength(alternatives, literal.flags)) {
      faults.push('has groups but consumes nothing');
    }
  }
  return faults;
}

/** Each rule once, with the first state that has it. */
export function allRules(lexer: Lexer): Map<Rule, string> {
  const rules = new Map<Rule, string>();
  for (const state in lexer.states) {
    for (const rule of rulesOf(lexer, state)) if (!rules.has(rule)) rules.set(rule, state);
  }
  return rules;
}

export function patternFaults(lexer: Lexer): string[] {
  try {
    checkGrammar(lexer);
  } catch (error) {
    return [(error as Error).message];
  }
  return [...allRules(lexer)].flatMap(([rule, state]) =>
    ruleFaults(rule).map((fault) => `${state}: ${rule.pattern} ${fault}`),
  );
}
