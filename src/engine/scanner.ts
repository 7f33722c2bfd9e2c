// Runs one lexer over one stretch of a tape. This is the hot loop that `npm run bench` measures.
import { EDGE, EDGE_UNIT, HIGH_SURROGATE, LOW_SURROGATE } from './columns.ts';
import { DeadEnds, MILESTONE, spotOf } from './dead-ends.ts';
import type { Context, Embed, Emitter, Lexer, Options, Rule, Transition } from './grammar.ts';
import { UNSURE } from './progress.ts';
import { statesOf, tableOf, type Jump, type State, type States, type Step } from './state.ts';
import {
  MATCHED,
  NO_TYPE,
  PLAIN_TYPES,
  ROW_MASK,
  RULE_SHIFT,
  TABLE,
  UNKNOWN,
  VERDICT_MASK,
} from './table.ts';
import type { Tape } from './tape.ts';
import { Err, Text } from './tokens.ts';
import { WINDOW } from './window.ts';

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
const FALSE = /^(?:0|false|no|off|)$/i;

/** Adds a token or extends the last, and returns the new size. A branch would be mispredicted. */
function addToken(pairs: Int32Array, size: number, isNew: boolean, type: number, end: number) {
  const next = (size + (+isNew << 1)) | 0;
  pairs[(next - 2) | 0] = type;
  pairs[(next - 1) | 0] = end;
  return next;
}

export class Scanner implements Context {
  embedded?: Scanner;
  runData?: Map<object, object>;
  readonly pieces: Piece[] = [];
  readonly options: Options;
  text = '';
  /** Offsets into the tape: where lexing stands, and where the fragment ends. */
  at = 0;
  end = 0;

  readonly #tape: Tape;
  readonly #trace?: Trace;
  readonly #states: States;
  readonly #stack: State[] = [];
  #state: State;
  /** The tape offset of `text`. */
  #origin = 0;
  #matchEnd = 0;
  #idleSteps = 0;
  /** Up to here, matches take the careful path. */
  #skimAfter = 0;
  /** Whether this fragment is lexed with no automaton. */
  #isCold = false;
  #deadEnds?: DeadEnds;

  constructor(tape: Tape, lexer: Lexer, options: Options, trace?: Trace) {
    this.#tape = tape;
    this.#trace = trace;
    this.#states = statesOf(lexer);
    this.#state = this.#states.named('root');
    this.options = lexer.options ? { ...lexer.options, ...options } : options;
  }

  get position(): number {
    return this.at - this.#origin;
  }

  get state(): string {
    return this.#state.name;
  }

  flag(option: string): boolean {
    return !FALSE.test(this.options[option] ?? '');
  }

  go({ pop, push }: Transition): void {
    this.#leave(pop);
    for (let index = 0; index < push.length; index++) this.#enter(this.#states.named(push[index]));
  }

  /** Does what `go` does, without looking names up. */
  #jump(jump: Jump): void {
    const targets = jump.targetsIn(this.#states);
    this.#leave(jump.pop);
    for (let index = 0; index < targets.length; index++) this.#enter(targets[index]);
  }

  #leave(count: number): void {
    const stack = this.#stack;
    for (; count > 0 && stack.length; count--) this.#state = stack.pop()!;
  }

  #enter(state: State): void {
    this.#stack.push(this.#state);
    this.#state = state;
  }

  emit(emitter: Emitter, length = this.#matchEnd - this.at): void {
    const { text, view } = this.#tape;
    const start = this.at;
    if (!(length > 0 && start < this.end)) return;
    const end = this.#whole(Math.min(start + length, this.end));
    this.at = end;
    let what: number | Embed;
    if ('lists' in emitter) {
      const word = tableOf(emitter).find(text, view, start, end);
      if (word?.next) this.#jump(word.next);
      what = word?.type ?? 0;
    } else what = 'id' in emitter ? emitter.id : emitter;
    if (typeof what === 'number' && !this.pieces.length) this.#tape.add(what, end);
    else this.pieces.push({ what, start, end });
  }

  /** Points the scanner at a fragment. Patterns can look back as far as `origin`. */
  open(origin: number, start: number, end: number): void {
    this.text = this.#tape.text.slice(origin, end);
    this.#origin = origin;
    this.#isCold = this.#states.staysCold(end - start);
    this.#skimAfter = this.#isCold ? end : -1;
    this.#deadEnds = undefined;
    this.at = start;
    this.end = end;
  }

  /** Lexes until `limit`, or until there are pieces for the caller to deal with. */
  scan(limit: number): void {
    const { columns, viewer } = this.#tape;
    const displaced = columns[this.end];
    viewer.set(this.end, EDGE);
    while (this.at < limit && !this.pieces.length) {
      const maySkim = this.at > this.#skimAfter && !this.#trace;
      const found = maySkim ? this.#skim(limit | 0) : UNKNOWN;
      if (this.at < limit) this.#takeOne(found);
    }
    viewer.set(this.end, displaced);
  }

  /**
   * Takes matches for as long as they are of the common kind: the table knows every step, and the
   * rule gives one token. Returns what `#match` would for the next, or `UNKNOWN`.
   * Its offsets are into the window. `| 0` spares the checks for overflow.
   */
  #skim(limit: number): number {
    // V8 sees that these are constants only if they are named outside the loop.
    const table = TABLE;
    const columns = WINDOW;
    const tape = this.#tape;
    const { text, view, pairs } = tape;
    const base = tape.viewer.show(this.at) | 0;
    const origin = (this.#origin - base) | 0;
    const stop = (limit - base) | 0;
    let size = tape.size | 0;
    let at = (this.at - base) | 0;
    let { steps } = this.#state;
    let firstRow = this.#state.automaton.firstRow | 0;
    let lastType = (size ? pairs[size - 2] : NO_TYPE) | 0;
    let idle = 0;
    let untaken = UNKNOWN;
    while (at < stop && size < pairs.length) {
      let entry = table[(firstRow + (at > origin ? columns[(at - 1) | 0] : EDGE)) | 0];
      if (entry & ROW_MASK) entry = table[((entry & ROW_MASK) + columns[at]) | 0];
      let found = entry >= MATCHED ? entry : 0;
      let read = at;
      let end = at;
      while (entry & ROW_MASK) {
        const previous = entry;
        const row = entry & ROW_MASK;
        // While the entry repeats, no read of the table has to wait for the one before. Several
        // reads in a turn share the checks that V8 makes on each turn of a loop.
        do {
          entry = table[(row + columns[++read]) | 0];
          if (entry !== previous) break;
          entry = table[(row + columns[++read]) | 0];
          if (entry !== previous) break;
          entry = table[(row + columns[++read]) | 0];
          if (entry !== previous) break;
          entry = table[(row + columns[++read]) | 0];
        } while (entry === previous);
        if (entry >= MATCHED) {
          found = entry;
          end = read;
        } else if (previous >= MATCHED) end = (read - 1) | 0;
      }
      if (entry === UNKNOWN || !found || read > ((end + MILESTONE) | 0)) {
        // Only `#matchAtOnce` remembers dead ends, so it takes over a long stretch that was read in vain.
        if (read > end + MILESTONE) this.#skimAfter = base + read;
        break;
      }
      const verdict = found & VERDICT_MASK;
      const rule = found >> RULE_SHIFT;
      let type = table[(firstRow + PLAIN_TYPES + rule) | 0];
      if (type !== NO_TYPE && verdict === 0 && end > at && columns[end] !== LOW_SURROGATE) {
        size = addToken(pairs, size, type !== lastType, type, base + end);
        lastType = type;
        at = end;
        idle = 0;
        continue;
      }
      const step = steps[(rule - 1) | 0];
      let { next } = step;
      type = step.type | 0;
      end = (end - verdict) | 0;
      if (verdict === UNSURE || columns[end] === LOW_SURROGATE) type = NO_TYPE;
      else if (step.words !== undefined) {
        const word = step.words.find(text, view, (base + at) | 0, (base + end) | 0);
        if (word !== undefined) {
          type = word.type | 0;
          next = word.next ?? next;
        }
      }
      if (type === NO_TYPE) {
        this.#matchEnd = base + end;
        untaken = found;
        break;
      }
      if (end > at) {
        size = addToken(pairs, size, type !== lastType, type, base + end);
        lastType = type;
        at = end;
        idle = 0;
      } else if (++idle > MOST_IDLE_STEPS) {
        this.#skimAfter = base + at;
        break;
      }
      if (next !== undefined) {
        this.#jump(next);
        steps = this.#state.steps;
        firstRow = this.#state.automaton.firstRow | 0;
      }
    }
    if (base + at > this.at) this.#idleSteps = 0;
    tape.size = size;
    this.at = base + at;
    return untaken;
  }

  /** Takes one match of any kind, or one character as an error. */
  #takeOne(skimmed: number): void {
    const { at } = this;
    const { name, steps } = this.#state;
    let found = skimmed === UNKNOWN ? this.#match(0) : skimmed;
    while (found) {
      const rule = found >> RULE_SHIFT;
      if (this.#apply(steps[rule - 1], found & VERDICT_MASK)) {
        this.#trace?.(name, steps[rule - 1].rule, this.#tape.text.slice(at, this.at));
        break;
      }
      found = this.#match(rule);
    }
    if (this.at > at) this.#idleSteps = 0;
    else if (!found || this.#idleSteps > MOST_IDLE_STEPS) {
      this.#idleSteps = 0;
      // Typographic quotes, bullets and the like are a writer's marks, not mistakes in the code.
      this.emit(this.#tape.text.charCodeAt(at) < 0x80 ? Err : Text, 1);
    }
  }

  /** Tries the rules after the first `skipped`. Returns the winner's entry, or 0, and sets `#matchEnd`. */
  #match(skipped: number): number {
    return this.#isCold ? this.#matchInTurn(skipped) : this.#matchAtOnce(skipped);
  }

  #matchInTurn(skipped: number): number {
    const { steps } = this.#state;
    const { text, position } = this;
    for (let index = skipped; index < steps.length; index++) {
      const { expression } = steps[index];
      expression.lastIndex = position;
      if (expression.test(text)) {
        this.#matchEnd = expression.lastIndex + this.#origin;
        return (index + 1) << RULE_SHIFT;
      }
    }
    return 0;
  }

  #matchAtOnce(skipped: number): number {
    const { columns } = this.#tape;
    const { automaton } = this.#state;
    let row = automaton.startRow(skipped);
    let at = this.at - 1;
    let column = at < this.#origin ? EDGE : columns[at];
    let milestone = (at + 2 * MILESTONE) & -MILESTONE;
    let passed: number[] | undefined;
    let found = 0;
    let end = at;
    for (;;) {
      let entry = TABLE[row + column];
      if (entry === UNKNOWN) {
        entry = automaton.workOut(
          row,
          column === EDGE ? EDGE_UNIT : this.#tape.text.charCodeAt(at),
        );
      }
      if (entry >= MATCHED) {
        found = entry;
        end = at;
      }
      row = entry & ROW_MASK;
      if (!row) break;
      at++;
      column = columns[at];
      if (at === milestone) {
        const spot = spotOf(at, row);
        if (this.#deadEnds?.has(spot)) break;
        passed ??= [];
        passed.push(spot);
        milestone += MILESTONE;
      }
    }
    if (passed) {
      this.#deadEnds ??= new DeadEnds();
      this.#deadEnds.add(passed, end);
    }
    this.#matchEnd = end - (found & VERDICT_MASK);
    return found;
  }

  /** Returns false if the rule turns out not to match. */
  #apply(step: Step, verdict: number): boolean {
    const tape = this.#tape;
    const { at } = this;
    const depth = this.#stack.length;
    const { action } = step.rule;
    let { type, next } = step;
    let match: RegExpExecArray | null = null;
    if (step.needsGroups || verdict === UNSURE) {
      const { expression } = step;
      expression.lastIndex = at - this.#origin;
      if (step.needsGroups) match = expression.exec(this.text);
      if (step.needsGroups ? !match : !expression.test(this.text)) return false;
      this.#matchEnd = expression.lastIndex + this.#origin;
    }
    const end = this.#whole(this.#matchEnd);
    this.#matchEnd = end;
    const words = type === NO_TYPE && !match ? step.prepareWords() : undefined;
    if (words) {
      const word = words.find(tape.text, tape.view, at, end);
      if (!word) return false;
      type = word.type;
      next = word.next ?? next;
    }
    if (type !== NO_TYPE) {
      if (end > at) tape.add(type, end);
      this.at = end;
    } else if (typeof action === 'function') {
      if (action(match!, this) === false) return false;
    } else if (match) this.#emitGroups(action as Emitter[], match);
    else this.emit(action as Embed);
    if (next) this.#jump(next);
    if (this.at === at && this.#stack.length >= depth) this.#idleSteps++;
    return true;
  }

  #emitGroups(emitters: Emitter[], match: RegExpExecArray): void {
    let end = this.at;
    for (let group = 0; group < emitters.length; group++) {
      end += match[group + 1]?.length ?? 0;
      this.emit(emitters[group], end - this.at);
    }
    this.emit(Text);
  }

  /** Moves an offset out of the middle of a surrogate pair. */
  #whole(offset: number): number {
    const { columns } = this.#tape;
    const divides = columns[offset] === LOW_SURROGATE && columns[offset - 1] === HIGH_SURROGATE;
    return divides ? offset + 1 : offset;
  }
}
