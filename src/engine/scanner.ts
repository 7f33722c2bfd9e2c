// Runs one lexer over one stretch of a tape. This is the hot loop that `npm run bench` measures.
import { RULE_BITS, RULE_MASK } from './automaton.ts';
import { EDGE } from './columns.ts';
import type { Context, Embed, Emitter, Lexer, Options, Rule, Transition } from './grammar.ts';
import { statesOf, type State, type Step } from './state.ts';
import type { Tape } from './tape.ts';
import { Err } from './tokens.ts';
import { tableOf } from './word-table.ts';

/** Told of each rule that applies, with the state it was found in and the text it took. */
export type Trace = (state: string, rule: Rule, text: string) => void;

/** A token or an embedded fragment that has to wait for an embedded fragment before it. */
export interface Piece {
  readonly what: number | Embed;
  readonly start: number;
  readonly end: number;
}

/** How many states may be entered without consuming anything before a character is skipped. */
const MOST_IDLE_STEPS = 64;
/** The distance between the offsets at which failed attempts are remembered. */
const MILESTONE = 64;

export class Scanner implements Context {
  readonly pieces: Piece[] = [];
  readonly options: Options;
  text = '';
  /** Offsets into the tape: where lexing stands, and where the fragment ends. */
  at = 0;
  end = 0;

  readonly #tape: Tape;
  readonly #trace?: Trace;
  readonly #stateNamed: (name: string) => State;
  readonly #stack: State[] = [];
  #state: State;
  /** The tape offset of `text`. */
  #origin = 0;
  #matchEnd = 0;
  #idleSteps = 0;
  /** Up to here, matches take the careful path. */
  #skimAfter = 0;
  /** Rows, at milestones, from which reading on is known to find nothing. */
  #deadEnds?: Map<State, Set<number>>;

  constructor(tape: Tape, lexer: Lexer, options: Options, trace?: Trace) {
    this.#tape = tape;
    this.#trace = trace;
    this.#stateNamed = statesOf(lexer);
    this.#state = this.#stateNamed('root');
    this.options = { ...lexer.options, ...options };
  }

  get position(): number {
    return this.at - this.#origin;
  }

  get state(): string {
    return this.#state.name;
  }

  flag(option: string): boolean {
    return !/^(?:0|false|no|off|)$/i.test(this.options[option] ?? '');
  }

  go({ pop, push }: Transition): void {
    const stack = this.#stack;
    for (let count = pop; count > 0 && stack.length; count--) this.#state = stack.pop()!;
    for (let index = 0; index < push.length; index++) {
      stack.push(this.#state);
      this.#state = this.#stateNamed(push[index]);
    }
  }

  emit(emitter: Emitter, length = this.#matchEnd - this.at): void {
    const { text, columns } = this.#tape;
    const start = this.at;
    if (!(length > 0 && start < this.end)) return;
    const end = (this.at = this.#whole(Math.min(start + length, this.end)));
    let what: number | Embed;
    if ('lists' in emitter) {
      const word = tableOf(emitter).find(text, columns, start, end);
      if (word?.next) this.go(word.next);
      what = word?.type ?? 0;
    } else what = 'id' in emitter ? emitter.id : emitter;
    if (typeof what === 'number' && !this.pieces.length) this.#tape.add(what, end);
    else this.pieces.push({ what, start, end });
  }

  /** Points the scanner at a fragment. Patterns can look back as far as `origin`. */
  open(origin: number, start: number, end: number): void {
    this.text = this.#tape.text.slice(origin, end);
    this.#origin = this.#skimAfter = origin;
    this.#deadEnds = undefined;
    this.at = start;
    this.end = end;
  }

  /** Lexes until `limit`, or until there are pieces for the caller to deal with. */
  scan(limit: number): void {
    const tape = this.#tape;
    const { columns } = tape;
    const displaced = columns[this.end];
    columns[this.end] = EDGE;
    while (this.at < limit && !this.pieces.length) {
      if (this.at > this.#skimAfter && !this.#trace) this.#skim(limit | 0);
      if (this.at >= limit) break;
      const { at } = this;
      const state = this.#state;
      const { automaton } = state;
      let start = automaton.table[at > this.#origin ? columns[at - 1] : EDGE];
      if (start < 0) start = automaton.step(0, this.#before());
      let found = this.#match(state, start >> RULE_BITS);
      while (found && !this.#apply(state.steps[found - 1])) {
        found = this.#match(state, automaton.startAt(found, this.#before()));
      }
      if (found)
        this.#trace?.(state.name, state.steps[found - 1].rule, tape.text.slice(at, this.at));
      if (this.at > at) this.#idleSteps = 0;
      else if (!found || this.#idleSteps > MOST_IDLE_STEPS) {
        this.#idleSteps = 0;
        this.emit(Err, 1);
      }
    }
    columns[this.end] = displaced;
  }

  /**
   * Takes matches for as long as they are of the common kind: the table knows every step, and the
   * rule gives one token. `| 0` spares the checks for overflow.
   */
  #skim(limit: number): void {
    const tape = this.#tape;
    const { text, columns, pairs } = tape;
    let size = tape.size | 0;
    let at = this.at | 0;
    let read = at;
    let { steps } = this.#state;
    let { table } = this.#state.automaton;
    let last = size ? pairs[size - 2] : -1;
    let idle = 0;
    while (at < limit && size < pairs.length) {
      let entry = table[columns[(read = (at - 1) | 0)]];
      let found = 0;
      let end = at;
      while (entry > RULE_MASK) {
        const previous = entry;
        // While the entry repeats, no read of the table has to wait for the one before.
        do entry = table[((previous >> RULE_BITS) + columns[(read = (read + 1) | 0)]) | 0];
        while (entry === previous);
        if (entry & RULE_MASK) {
          found = entry & RULE_MASK;
          end = read;
        } else if (previous & RULE_MASK) end = (read - 1) | 0;
      }
      if (entry < 0 || !found || read > end + MILESTONE) break;
      const step = steps[found - 1];
      if (step.native !== undefined) break;
      let { type, next } = step;
      if (type < 0) {
        const word = step.words?.find(text, columns, at, end);
        if (word === undefined) break;
        type = word.type;
        next = word.next ?? next;
      }
      if (end > at) {
        size = (size + (+(type !== last) << 1)) | 0;
        pairs[size - 2] = last = type;
        pairs[size - 1] = at = end;
        idle = 0;
      } else if (++idle > MOST_IDLE_STEPS) {
        this.#skimAfter = at;
        break;
      }
      if (next !== undefined) {
        this.go(next);
        steps = this.#state.steps;
        table = this.#state.automaton.table;
      }
    }
    // Only `#match` remembers dead ends, so it takes over a long stretch that was read in vain.
    if (read > at + MILESTONE) this.#skimAfter = read;
    if (at > this.at) this.#idleSteps = 0;
    tape.size = size;
    this.at = at;
  }

  /** Returns one more than the index of the winning rule, or 0, and sets `#matchEnd`. */
  #match(state: State, row: number): number {
    const { columns } = this.#tape;
    const { automaton } = state;
    let { table } = automaton;
    let { at } = this;
    let milestone = (at + 2 * MILESTONE) & -MILESTONE;
    let passed: number[] | undefined;
    let found = 0;
    let end = at;
    for (;;) {
      let entry = table[row + columns[at]];
      let width = 1;
      if (entry < 0) {
        const character = this.#characterAt(at);
        entry = automaton.step(row, character);
        table = automaton.table;
        width = character.length;
      }
      if (entry & RULE_MASK) {
        found = entry & RULE_MASK;
        end = at;
      }
      row = entry >> RULE_BITS;
      if (!row) break;
      at += width;
      // Without this memory, each of many unclosed openers would read to the end of the text.
      if (at >= milestone) {
        const key = at * 2 ** 21 + row;
        if (this.#deadEnds?.get(state)?.has(key)) break;
        (passed ??= []).push(key);
        milestone += MILESTONE;
      }
    }
    if (passed) this.#rememberDeadEnds(state, passed, end);
    this.#matchEnd = end;
    return found;
  }

  #rememberDeadEnds(state: State, passed: number[], matchEnd: number): void {
    for (const key of passed) {
      if (key < (matchEnd + 1) * 2 ** 21) continue;
      const all = (this.#deadEnds ??= new Map());
      all.set(state, (all.get(state) ?? new Set()).add(key));
    }
  }

  /** Returns false if the rule turns out not to match. */
  #apply({ rule, native, type, words }: Step): boolean {
    const tape = this.#tape;
    const { at } = this;
    const depth = this.#stack.length;
    const { action } = rule;
    let { next } = rule;
    let match: RegExpExecArray | boolean | null = true;
    if (native) {
      native.lastIndex = at - this.#origin;
      match = type >= 0 || words ? native.test(this.text) : native.exec(this.text);
      if (!match) return false;
      this.#matchEnd = this.#whole(native.lastIndex + this.#origin);
    }
    const end = this.#matchEnd;
    if (words) {
      const word = words.find(tape.text, tape.columns, at, end);
      if (!word) return false;
      type = word.type;
      next = word.next ?? next;
    }
    if (type >= 0) {
      if (end > at) tape.add(type, (this.at = end));
    } else if (typeof action === 'function') {
      if (action(match as RegExpExecArray, this) === false) return false;
    } else if (Array.isArray(action)) {
      for (let group = 0; group < action.length; group++) {
        this.emit(action[group], (match as RegExpExecArray)[group + 1]?.length ?? 0);
      }
      this.emit({ id: 0 });
    } else this.emit(action as Embed);
    if (next) this.go(next);
    if (this.at === at && this.#stack.length >= depth) this.#idleSteps++;
    return true;
  }

  /** Moves an offset out of the middle of a surrogate pair. */
  #whole(offset: number): number {
    return this.#tape.text.codePointAt(offset - 1)! > 0xffff ? offset + 1 : offset;
  }

  #characterAt(at: number): string {
    return at < this.end ? this.#tape.text.slice(at, this.#whole(at + 1)) : '';
  }

  #before(): string {
    const { at } = this;
    return at > this.#origin ? this.#characterAt(this.#whole(at - 1) === at ? at - 2 : at - 1) : '';
  }
}
