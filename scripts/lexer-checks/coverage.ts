import type { Rule } from '../../src/engine/grammar.ts';
import { basesOf, importLexer, lex, sampleOf } from '../lexer-sources.ts';
import { casesOf } from './cases.ts';
import { allRules } from './patterns.ts';

/** Rules that neither the sample nor the cases use. A base lexer answers for its own patterns. */
export async function unusedRules(name: string): Promise<string[]> {
  const used = new Set<Rule>();
  for (const { code, language } of [{ code: sampleOf(name), language: name }, ...casesOf(name)]) {
    await lex(code, language, (_state, rule) => used.add(rule));
  }
  const inherited = new Set<string>();
  for (const base of basesOf(name)) {
    for (const rule of allRules((await importLexer(base)).default).keys()) {
      inherited.add(String(rule.pattern));
    }
  }
  return [...allRules((await importLexer(name)).default)]
    .filter(([rule]) => !used.has(rule) && !inherited.has(String(rule.pattern)))
    .map(([rule, state]) => `${state}: ${rule.pattern} is never used`);
}
