// Matches one pattern a character at a time, following all its choices at once. Each move is worked
// out when text first needs it, and then serves every state that has the pattern.
import { ANYTHING, Probe, SURROGATES } from './character-set.ts';
import { holdsBehind, MAYBE, NO } from './lookbehind.ts';
import { parsePattern, type Character, type Term } from './pattern.ts';
import { END, Place } from './places.ts';

/**
 * A verdict says how many characters before this one a match ended: more than 0 when a lookahead
 * had to read on. `UNSURE` means only that the real RegExp is worth running.
 */
export const UNSURE = 15;
export const NO_VERDICT = -1;

/** A pattern with more situations than this leaves the rest to the RegExp, which bounds memory. */
const MOST_SITUATIONS = 4096;

/** A lookahead that has begun and is not decided yet. */
interface Condition {
  readonly progress: Progress;
  readonly negated: boolean;
}

/** One candidate match. */
interface Thread {
  readonly place: Place;
  readonly conditions: readonly Condition[];
  /** Whether it has passed something that it could not check. */
  readonly unsure: boolean;
  /** How many characters it has waited for its conditions at the end of the pattern. */
  readonly waited: number;
}

export interface Move {
  /** The columns for which this is the move. */
  readonly columns: bigint;
  readonly verdict: number;
  /** Absent when no better match can follow. */
  readonly next?: Progress;
}

/** What all the situations of one pattern share. */
interface Family {
  readonly known: Map<string, Progress>;
  /** With the flag `u` a surrogate pair is one character, and so is left to the RegExp. */
  readonly unicode: boolean;
}

const threadAt = (
  place: Place,
  conditions: readonly Condition[],
  unsure: boolean,
  waited = 0,
): Thread => ({ place, conditions, unsure, waited });

const hasEnded = ({ place, conditions }: Thread): boolean => place === END && !conditions.length;

/** Threads with the same key match the same text from here on. */
function keyOf({ place, conditions, unsure }: Thread): string {
  let key = unsure ? `?${place.id}` : `${place.id}`;
  for (const { progress, negated } of conditions) key += `${negated ? '!' : '='}${progress.id}`;
  return key;
}

/** Shows a character to a thread's lookaheads. Gives nothing if one of them fails. */
function checked(thread: Thread, probe: Probe): Thread | undefined {
  if (!thread.conditions.length) return thread;
  const pending: Condition[] = [];
  let { unsure } = thread;
  for (const { progress, negated } of thread.conditions) {
    const { verdict, next } = progress.move(probe);
    if (verdict === UNSURE) unsure = true;
    else if (verdict !== NO_VERDICT || next?.certain) {
      if (negated) return;
    } else if (!next) {
      if (!negated) return;
    } else if (!pending.some((other) => other.progress === next && other.negated === negated)) {
      pending.push({ progress: next, negated });
    }
  }
  return threadAt(thread.place, pending, unsure, thread.waited);
}

/** After the longest wait that a verdict can tell, a thread reads on only to spare a RegExp call. */
function waiting({ conditions, unsure, waited }: Thread): Thread {
  if (waited + 1 < UNSURE) return threadAt(END, conditions, unsure, waited + 1);
  const required = conditions.filter(({ negated }) => !negated);
  return threadAt(END, required, true, waited);
}

/** Takes threads through all that consumes nothing, up to a character or the end. Best first. */
function settled(threads: Thread[], previous: Probe): Thread[] {
  const stack = threads.reverse();
  const seen = new Set<string>();
  const result: Thread[] = [];
  while (stack.length) {
    const thread = stack.pop()!;
    const key = keyOf(thread);
    if (seen.has(key)) continue;
    seen.add(key);
    const { place, conditions, unsure } = thread;
    const { term, next } = place;
    if (!term || term.kind === 'character') {
      result.push(thread);
      if (hasEnded(thread)) break;
    } else if (term.kind === 'group' || term.kind === 'repeat') {
      const choices = place.choices(term);
      for (let index = choices.length - 1; index >= 0; index--) {
        stack.push(threadAt(choices[index], conditions, unsure));
      }
    } else if (term.kind === 'opaque') stack.push(threadAt(END, conditions, true));
    else if (term.kind === 'behind') {
      const answer = holdsBehind(term, previous);
      if (answer !== NO) stack.push(threadAt(next!, conditions, unsure || answer === MAYBE));
    } else {
      const { negated } = term;
      const progress = lookaheadOf(term.body).move(previous).next;
      if (progress) stack.push(threadAt(next!, [...conditions, { progress, negated }], unsure));
      else if (negated) stack.push(threadAt(next!, conditions, unsure));
    }
  }
  return result;
}

let progressCount = 0;

/** The situation of a pattern after some text. */
export class Progress {
  readonly id = progressCount++;
  /** Whether the pattern has matched, whatever follows. */
  readonly certain: boolean;
  readonly #threads: readonly Thread[];
  readonly #family: Family;
  readonly #moves: Move[] = [];

  constructor(threads: readonly Thread[], family: Family) {
    const last = threads[threads.length - 1];
    this.certain = hasEnded(last) && !last.unsure;
    this.#threads = threads;
    this.#family = family;
  }

  move(probe: Probe): Move {
    const move = this.#knownMove(probe.column) ?? this.#newMove(new Probe(probe.unit));
    probe.alike &= move.columns;
    return move;
  }

  #knownMove(column: bigint): Move | undefined {
    const moves = this.#moves;
    for (let index = 0; index < moves.length; index++) {
      if (moves[index].columns & column) return moves[index];
    }
  }

  #newMove(probe: Probe): Move {
    if (this.#family.unicode && probe.isIn(SURROGATES)) {
      return this.#keep(probe, NO_VERDICT, DOUBT);
    }
    const moved: Thread[] = [];
    let verdict = NO_VERDICT;
    for (const before of this.#threads) {
      const { term, next } = before.place;
      if (term && !probe.isIn((term as Character).set)) continue;
      const thread = checked(before, probe);
      if (!thread) continue;
      if (hasEnded(thread)) {
        verdict = thread.unsure ? UNSURE : thread.waited;
        break;
      }
      moved.push(next ? threadAt(next, thread.conditions, thread.unsure) : waiting(thread));
    }
    // The RegExp finds the length of an unsure match, so there is no need to read on for it.
    const goesOn = moved.length > 0 && verdict !== UNSURE;
    return this.#keep(probe, verdict, goesOn ? this.#with(settled(moved, probe)) : undefined);
  }

  #keep({ alike }: Probe, verdict: number, next?: Progress): Move {
    const move = { columns: alike, verdict, next };
    if (alike) this.#moves.push(move);
    return move;
  }

  #with(threads: Thread[]): Progress | undefined {
    if (!threads.length) return;
    const { known } = this.#family;
    const key = threads.map((thread) => `${keyOf(thread)}+${thread.waited}`).join();
    if (!known.has(key) && known.size < MOST_SITUATIONS) {
      known.set(key, new Progress(threads, this.#family));
    }
    return known.get(key) ?? DOUBT;
  }
}

const family = (unicode: boolean): Family => ({ known: new Map(), unicode });

/** Answers any character with `UNSURE`. */
export const DOUBT = new Progress([threadAt(END, [], true)], family(false));

const PREVIOUS: Character = { kind: 'character', set: ANYTHING };

function startOf(term: Term, unicode: boolean): Progress {
  const first = new Place(PREVIOUS, new Place(term, END));
  return new Progress([threadAt(first, [], false)], family(unicode));
}

const lookaheads = new WeakMap<Term, Progress>();

function lookaheadOf(body: Term): Progress {
  if (!lookaheads.has(body)) lookaheads.set(body, startOf(body, false));
  return lookaheads.get(body)!;
}

/** A pattern's first move takes the character before the match, which lookbehinds need. */
export const startOfPattern = (pattern: RegExp): Progress =>
  startOf(parsePattern(pattern), pattern.unicode);
