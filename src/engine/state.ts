// A lexer's states, compiled when first entered.
import { Automaton } from './automaton.ts';
import { checkGrammar } from './check.ts';
import type { Lexer, Rule, Rules, Transition, Words } from './grammar.ts';
import { startOfPattern, type Progress } from './progress.ts';
import { NO_TYPE } from './table.ts';
import { isVetted } from './vetted.ts';
import { WordTable } from './word-table.ts';

/** A compiled transition. It keeps the states that its names meant in the last lexer to take it. */
export class Jump {
  readonly pop: number;
  readonly #names: readonly string[];
  #owner?: States = undefined;
  #targets: readonly State[] = [];

  constructor({ pop, push }: Transition) {
    this.pop = pop;
    this.#names = push;
  }

  targetsIn(states: States): readonly State[] {
    if (this.#owner !== states) this.#resolve(states);
    return this.#targets;
  }

  #resolve(states: States): void {
    this.#targets = Array.from(this.#names, (name) => states.named(name));
    this.#owner = states;
  }
}

const tables = new WeakMap<Words, WordTable<Jump>>();

export const tableOf = (words: Words): WordTable<Jump> =>
  tables.get(words) ??
  tables.set(words, new WordTable(words, (next) => new Jump(next))).get(words)!;

/** A compiled rule, which all the states that include it share. */
export class Step {
  readonly rule: Rule;
  /** `NO_TYPE` if the action is not a single token. */
  readonly type: number;
  readonly next?: Jump;
  /** Whether the action needs the RegExp's own match, with its groups. */
  readonly needsGroups: boolean;
  /** Set by `prepareWords`: a large table takes a while, and many rules never match. */
  words?: WordTable<Jump> = undefined;
  #start?: Progress;
  #expression?: RegExp;

  constructor(rule: Rule) {
    const { action, next } = rule;
    this.rule = rule;
    this.type = 'id' in action ? action.id : NO_TYPE;
    this.next = next && new Jump(next);
    this.needsGroups = Array.isArray(action) || typeof action === 'function';
  }

  get plainType(): number {
    return this.next ? NO_TYPE : this.type;
  }

  get start(): Progress {
    this.#start ??= startOfPattern(this.rule.pattern);
    return this.#start;
  }

  /** The real expression, for where the automaton cannot give the length or the groups. */
  get expression(): RegExp {
    const { pattern } = this.rule;
    this.#expression ??= new RegExp(pattern, `${pattern.flags.replace(/[gmy]/g, '')}my`);
    return this.#expression;
  }

  prepareWords(): WordTable<Jump> | undefined {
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

/**
 * Automata pay for themselves only after about this many characters of a language, which most pages
 * never reach. Until then its rules are tried in turn, as RegExps.
 */
const COLD_LENGTH = 1 << 14;
/** RegExps remember no dead ends, so a longer text could take them long. */
const LONGEST_COLD_TEXT = 1 << 11;

/** The states of one lexer. */
export class States {
  readonly #lexer: Lexer;
  readonly #compiled = new Map<string, State>();
  /** How many more characters can be lexed with no automaton. */
  #coldLength = 0;

  constructor(lexer: Lexer) {
    if (isVetted(lexer)) this.#coldLength = COLD_LENGTH;
    else checkGrammar(lexer);
    this.#lexer = lexer;
  }

  /** Counts a text that is about to be lexed, and says whether to do that with no automaton. */
  staysCold(length: number): boolean {
    this.#coldLength = length > LONGEST_COLD_TEXT ? 0 : Math.max(this.#coldLength - length, 0);
    return this.#coldLength > 0;
  }

  named(name: string): State {
    return this.#compiled.get(name) ?? this.#compile(name);
  }

  #compile(name: string): State {
    const steps = rulesOf(this.#lexer, name).map(stepOf);
    const state = { name, steps, automaton: new Automaton(steps) };
    this.#compiled.set(name, state);
    return state;
  }
}

const compiledLexers = new WeakMap<Lexer, States>();

export const statesOf = (lexer: Lexer): States =>
  compiledLexers.get(lexer) ?? compiledLexers.set(lexer, new States(lexer)).get(lexer)!;
