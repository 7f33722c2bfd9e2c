// Turns a regular expression into a graph of nodes that `automaton.ts` can follow in parallel.
// What a graph cannot express is approximated by one that accepts more, and marked inexact.

export interface Node {
  readonly id: number;
  readonly rule: number;
  /** Consumes one character that passes this test. */
  readonly atom?: RegExp;
  /** A sticky test that needs only the character on either side. */
  readonly check?: RegExp;
  /** Absent where the rule accepts. */
  next?: Node;
  /** The second choice, at a fork. */
  other?: Node;
}

export interface Graph {
  readonly start: Node;
  /** When false, acceptance means only that the real expression is worth running. */
  readonly exact: boolean;
  /** The checks that depend on the previous character. */
  readonly behind: RegExp[];
}

/** Given what follows a part of a pattern, returns the part's first node. */
type Builder = (next: Node) => Node;

const ATOM = String.raw`\[(?:\\.|[^\]\\])*\]|\\(?:[pPu]\{.*?\}|u....|x..|c.|[^bBk1-9])|[^\\()|[^$*+?]`;
const PART = new RegExp(
  String.raw`(\(\?[=!](?:(?:${ATOM}|\$)(?:\||(?=\))))+\)|\$)` +
    String.raw`|(\(\?<[=!](?:(?:${ATOM}|\^)(?:\||(?=\))))+\)|\^|\\[bB])` +
    String.raw`|([*+?]|\{(\d+)(,?)(\d*)\})(\??)|(${ATOM})|\((?:\?(?:<?[=!]|<\w+>|[\w-]*:))?|\\?.`,
  'gsu',
);

/** Larger counts would multiply the automaton's states. */
const MOST_COPIES = 8;

const expressions = new Map<string, RegExp>();
let nodeCount = 0;

function shared(source: string, flags: string): RegExp {
  const key = `${flags}/${source}`;
  return expressions.get(key) ?? expressions.set(key, new RegExp(source, flags)).get(key)!;
}

export function toGraph({ source, flags }: RegExp, rule: number): Graph {
  const parts = [...source.matchAll(PART)];
  const atomFlags = flags.replace(/[^isu]/g, '');
  const behind: RegExp[] = [];
  let index = 0;
  let exact = true;

  const node = (next?: Node, other?: Node, atom?: RegExp, check?: RegExp): Node => ({
    id: nodeCount++,
    rule,
    atom,
    check,
    next,
    other,
  });
  const accept = node();
  const giveUp: Builder = () => ((exact = false), accept);

  function alternatives(): Builder {
    const sequence: Builder[] = [];
    while (index < parts.length && !'|)'.includes(parts[index][0])) sequence.push(repeated(term()));
    const first: Builder = (next) => sequence.reduceRight((after, build) => build(after), next);
    if (parts[index++]?.[0] !== '|') return first;
    const rest = alternatives();
    return (next) => node(first(next), rest(next));
  }

  function term(): Builder {
    const [text, looksAhead, looksBehind, , , , , , atom] = parts[index++];
    if (atom) return (next) => node(next, undefined, shared(atom, atomFlags));
    if (looksAhead || looksBehind) {
      const check = shared(text, atomFlags + 'my');
      if (looksBehind) behind.push(check);
      return (next) => node(next, undefined, undefined, check);
    }
    if (text[0] !== '(') return giveUp;
    const inside = alternatives();
    if (!/[=!]/.test(text)) return /\w:/.test(text) ? giveUp : inside;
    exact = false;
    return (next) => (text === '(?=' && next === accept ? inside(next) : next);
  }

  function repeated(body: Builder): Builder {
    if (!parts[index]?.[3]) return body;
    const [, , , sign, from, comma, to, lazy] = parts[index++];
    const least = from ? +from : +(sign === '+');
    const most = sign === '?' ? 1 : from && !comma ? least : to ? +to : Infinity;
    if ((most < Infinity ? most : least) > MOST_COPIES) return giveUp;
    return (next) => {
      let first = next;
      for (let copies = most < Infinity ? most - least : 1; copies--;) {
        const fork = node(next, next);
        fork[lazy ? 'other' : 'next'] = body(most < Infinity ? first : fork);
        first = fork;
      }
      for (let copies = least; copies--;) first = body(first);
      return first;
    };
  }

  const start = (flags.includes('v') ? giveUp : alternatives())(accept);
  return { start, exact, behind };
}
