// Static checks of a lexer's rules.
import { RegExpParser, visitRegExpAST, type AST } from '@eslint-community/regexpp';
import { isPotentiallyZeroLength, isZeroLength } from 'regexp-ast-analysis';
import { analyse } from 'scslre';
import type { Lexer, Rule } from '../../src/engine/grammar.ts';
import { rulesOf } from '../../src/engine/state.ts';

const parser = new RegExpParser();
const verdicts = new Map<string, string[]>();

function countGroups(node: AST.Node): number {
  let count = 0;
  visitRegExpAST(node, { onCapturingGroupEnter: () => void count++ });
  return count;
}

/** Whether every consumed character is in exactly one capture group. */
function tiles(node: AST.Alternative | AST.Element): boolean {
  if (node.type === 'Alternative') return node.elements.every(tiles);
  if (node.type === 'CapturingGroup') return countGroups(node) === 1;
  if (node.type === 'Quantifier') return node.max === 1 && tiles(node.element);
  if (node.type === 'Group') return node.alternatives.every(tiles);
  return node.type === 'Assertion' && countGroups(node) === 0;
}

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
    verdicts.set(key, reports.map(describe));
  }
  return verdicts.get(key)!;
}

function ruleFaults(lexer: Lexer, { pattern, action, next }: Rule): string[] {
  const literal = parser.parseLiteral(String(pattern));
  const { alternatives } = literal.pattern;
  const faults = [...backtracking(pattern)];
  if (typeof action !== 'function' && isPotentiallyZeroLength(alternatives, literal.flags)) {
    if (!next) faults.push('can match nothing, and then changes no state');
    else if (Array.isArray(action) && isZeroLength(alternatives, literal.flags)) {
      faults.push('has groups but consumes nothing');
    }
  }
  if (Array.isArray(action)) {
    if (countGroups(literal) !== action.length) faults.push('needs one emitter for each group');
    else if (!alternatives.every(tiles)) faults.push('has text outside its groups, or nests them');
  }
  const lists = [action].flat().flatMap((emitter) => ('lists' in emitter ? emitter.lists : []));
  for (const transition of [next, ...lists.map((list) => list[2])]) {
    const unknown = transition?.push.find((state) => !lexer.states[state]);
    if (unknown) faults.push(`enters the unknown state "${unknown}"`);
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

export const patternFaults = (lexer: Lexer): string[] =>
  [...allRules(lexer)].flatMap(([rule, state]) =>
    ruleFaults(lexer, rule).map((fault) => `${state}: ${rule.pattern} ${fault}`),
  );
