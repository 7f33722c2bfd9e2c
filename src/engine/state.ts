// A lexer's states, compiled when first entered.
import { Automaton } from './automaton.ts';
import type { Lexer, Rule, Rules, Transition } from './grammar.ts';
import { tableOf, type WordTable } from './word-table.ts';

export interface Step {
  readonly rule: Rule;
  /** The real expression, where the automaton cannot give the length or the groups. */
  readonly native?: RegExp;
  /** The token, or -1 when the action is anything else. */
  readonly type: number;
  readonly words?: WordTable;
  readonly next?: Transition;
}

export interface State {
  readonly name: string;
  readonly automaton: Automaton;
  readonly steps: Step[];
}

/** The rules of a state in order, with includes spliced in. */
export function rulesOf(lexer: Lexer, name: string): Rule[] {
  const flatten = (rules: Rules): Rule[] =>
    rules.flatMap((item) =>
      'pattern' in item ? item : 'include' in item ? rulesOf(lexer, item.include) : flatten(item),
    );
  if (!lexer.states[name]) throw new Error(`there is no state "${name}"`);
  return flatten(lexer.states[name]);
}

function compile(lexer: Lexer, name: string): State {
  const rules = rulesOf(lexer, name);
  const automaton = new Automaton(rules.map((rule) => rule.pattern));
  const steps = rules.map((rule, index): Step => {
    const { pattern, action } = rule;
    const needsGroups = Array.isArray(action) || typeof action === 'function';
    return {
      rule,
      next: rule.next,
      native:
        needsGroups || !automaton.graphs[index].exact
          ? new RegExp(pattern, pattern.flags.replace(/[gmy]/g, '') + 'my')
          : undefined,
      type: 'id' in action ? action.id : -1,
      words: 'lists' in action ? tableOf(action) : undefined,
    };
  });
  return { name, automaton, steps };
}

const compiled = new WeakMap<Lexer, (name: string) => State>();

/** Returns the lexer's state look-up. */
export function statesOf(lexer: Lexer): (name: string) => State {
  if (!compiled.has(lexer)) {
    const states = new Map<string, State>();
    compiled.set(
      lexer,
      (name) => states.get(name) ?? states.set(name, compile(lexer, name)).get(name)!,
    );
  }
  return compiled.get(lexer)!;
}
