// A pattern as a graph of the places where a match can stand, built as far as text leads into it.
import { canBeEmpty, OPAQUE, type Group, type Repeat, type Term } from './pattern.ts';

/** Larger counts would multiply the automaton's rows, so a longer run is left to the RegExp. */
const MOST_COPIES = 8;

let placeCount = 0;

export class Place {
  readonly id = placeCount++;
  /** What has to match here, and what follows it. The end of the pattern has neither. */
  readonly term?: Term;
  readonly next?: Place;
  /** At a repeat, how many copies have matched. */
  readonly #copies: number;
  #choices?: Place[];

  constructor(term?: Term, next?: Place, copies = 0) {
    this.term = term;
    this.next = next;
    this.#copies = copies;
  }

  /** Where a group or a repeat leads, in the order in which a RegExp tries them. */
  choices(term: Group | Repeat): Place[] {
    this.#choices ??=
      term.kind === 'group'
        ? term.alternatives.map((terms) => chain(terms, this.next!))
        : this.#repeatChoices(term);
    return this.#choices;
  }

  #repeatChoices(term: Repeat): Place[] {
    const { body, least, most, lazy } = term;
    const next = this.next!;
    if (this.#copies === most) return [next];
    const optional = this.#copies >= least;
    // A RegExp refuses an optional copy that matches nothing, which a graph cannot express.
    if (optional && canBeEmpty(body)) return [GIVE_UP];
    const again = this.#copies < MOST_COPIES ? new Place(term, next, this.#copies + 1) : GIVE_UP;
    const more = new Place(body, optional && most === Infinity ? this : again);
    if (!optional) return [more];
    return lazy ? [next, more] : [more, next];
  }
}

function chain(terms: readonly Term[], next: Place): Place {
  let first = next;
  for (let index = terms.length - 1; index >= 0; index--) first = new Place(terms[index], first);
  return first;
}

export const END = new Place();
const GIVE_UP = new Place(OPAQUE, END);
