// A lexer's states, compiled when first entered.
import { Automaton } from './automaton.ts';
import { checkGrammar } from './check.ts';
import type { Lexer, Rule, Rules, Transition } from './grammar.ts';
import { startOfPattern, type Progress } from './progress.ts';
import { tableOf, type WordTable } from './word-table.ts';

/** The `type` of a step whose action is not a single token. */
export const NO_TYPE = -1;

/** A compiled rule, which all the states that include it share. */
export class Step {
  readonly rule: Rule;
  readonly start: Progress;
  readonly type: number;
  readonly next?: Transition;
  /** Whether the action needs the RegExp's own match, with its groups. */
  readonly needsGroups: boolean;
  /** Set by `prepareWords`: a large table takes a while, and many rules never match. */
  words?: WordTable = undefined;
  #expression?: RegExp;

  constructor(rule: Rule) {
    const { pattern, action, next } = rule;
    this.rule = rule;
    this.start = startOfPattern(pattern);
    this.type = 'id' in action ? action.id : NO_TYPE;
    this.next = next;
    this.needsGroups = Array.isArray(action) || typeof action === 'function';
  }

  /** The real expression, for where the automaton cannot give the length or the groups. */
  get expression(): RegExp {
    const { pattern } = this.rule;
    this.#expression ??= new RegExp(pattern, `${pattern.flags.replace(/[gmy]/g, '')}my`);
    return this.#expression;
  }

  prepareWords(): WordTable | undefined {
    const { action } = this.rule;
    if (!this.words && 'lists' in action) this.words = tableOf(action);
    return this.words;
  }
}

export interface State {
  readonly name: string;
  readonly automaton: Automaton;
  readonly steps: Step[];
}

/** The rules of a state in order, with includes spliced in. */
export function rulesOf(lexer: Lexer, name: string): Rule[] {
  const flatten = (rules: Rules): Rule[] =>
    rules.flatMap((item) => {
      if ('pattern' in item) return item;
      return 'include' in item ? rulesOf(lexer, item.include) : flatten(item);
    });
  if (!lexer.states[name]) throw new Error(`there is no state "${name}"`);
  return flatten(lexer.states[name]);
}

const compiledRules = new WeakMap<Rule, Step>();

function stepOf(rule: Rule): Step {
  if (!compiledRules.has(rule)) compiledRules.set(rule, new Step(rule));
  return compiledRules.get(rule)!;
}

/** The states of one lexer. */
export class States {
  readonly #lexer: Lexer;
  readonly #compiled = new Map<string, State>();

  constructor(lexer: Lexer) {
    checkGrammar(lexer);
    this.#lexer = lexer;
  }

  named(name: string): State {
    return this.#compiled.get(name) ?? this.#compile(name);
  }

  #compile(name: string): State {
    const steps = rulesOf(this.#lexer, name).map(stepOf);
    const state = { name, steps, automaton: new Automaton(steps.map((step) => step.start)) };
    this.#compiled.set(name, state);
    return state;
  }
}

const compiledLexers = new WeakMap<Lexer, States>();

export function statesOf(lexer: Lexer): States {
  if (!compiledLexers.has(lexer)) compiledLexers.set(lexer, new States(lexer));
  return compiledLexers.get(lexer)!;
}
