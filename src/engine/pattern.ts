// Parses a regular expression into terms. The syntax is known to be valid, since it is a RegExp's.
import { characterSet, LINE_EDGES, type CharacterSet } from './character-set.ts';

export interface Character {
  readonly kind: 'character';
  readonly set: CharacterSet;
}

export interface Group {
  readonly kind: 'group';
  readonly alternatives: readonly (readonly Term[])[];
  /** The group's number, or 0 if it captures nothing. */
  readonly capture: number;
}

export interface Repeat {
  readonly kind: 'repeat';
  readonly body: Term;
  readonly least: number;
  readonly most: number;
  readonly lazy: boolean;
}

export interface Lookaround {
  readonly kind: 'ahead' | 'behind';
  readonly body: Term;
  readonly negated: boolean;
}

/** What only the real RegExp can match, such as a back-reference. */
export const OPAQUE = { kind: 'opaque' } as const;

export type Term = Character | Group | Repeat | Lookaround | typeof OPAQUE;

const CLASS = /\[(?:\\.|[^\]\\])*\]/;
const OPENING = /\((?:\?(?:<?[=!]|<[^>]+>|[a-z-]*:))?/;
const QUANTIFIER = /(?:[*+?]|\{\d+,?\d*\})\??/;
const ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[A-Za-z]|0[0-7]{0,2}|\d+|k<[\w$]+>|.)/;
const UNICODE_ESCAPE = /\\[pPu]\{.*?\}|\\u[dD][89abAB]..\\u[dD][c-fC-F]../;

const tokenizer = (kinds: RegExp[], flags: string): RegExp =>
  new RegExp([...kinds, /./].map((kind) => kind.source).join('|'), flags);
const TOKEN = tokenizer([CLASS, OPENING, QUANTIFIER, ESCAPE], 'gs');
const UNICODE_TOKEN = tokenizer([CLASS, OPENING, QUANTIFIER, UNICODE_ESCAPE, ESCAPE], 'gsu');

type TokenKind = 'opening' | 'closing' | 'bar' | 'quantifier' | 'atom';

function kindOf(token: string): TokenKind {
  switch (token[0]) {
    case '(':
      return 'opening';
    case ')':
      return 'closing';
    case '|':
      return 'bar';
    case '*':
    case '+':
    case '?':
      return 'quantifier';
    default:
      return token[0] === '{' && token.length > 1 ? 'quantifier' : 'atom';
  }
}

const group = (alternatives: Term[][], capture = 0): Group => ({
  kind: 'group',
  alternatives,
  capture,
});

const look = (kind: Lookaround['kind'], body: Term, negated: boolean): Lookaround => ({
  kind,
  body,
  negated,
});

function repeat(body: Term, quantifier: string): Term {
  if (body === OPAQUE) return OPAQUE;
  const sign = quantifier[0];
  const lazy = quantifier.length > 1 && quantifier.endsWith('?');
  let least = sign === '+' ? 1 : 0;
  let most = sign === '?' ? 1 : Infinity;
  if (sign === '{') {
    const [from, to = from] = quantifier.slice(1, quantifier.indexOf('}')).split(',');
    least = +from;
    if (to) most = +to;
  }
  return { kind: 'repeat', body, least, most, lazy };
}

/** Back-references, and escapes that may be one or that are two characters. */
const OPAQUE_ESCAPE = /^\\(?:[1-9k]|c$)/;
const LINE_EDGE: Character = { kind: 'character', set: LINE_EDGES };

function readAtom(token: string, flags: string): Term {
  if (token === '^') return look('behind', LINE_EDGE, false);
  if (token === '$') return look('ahead', LINE_EDGE, false);
  if (token === '\\b' || token === '\\B') {
    const word = readAtom('\\w', flags);
    const differ = token === '\\b';
    return group([
      [look('behind', word, false), look('ahead', word, differ)],
      [look('behind', word, true), look('ahead', word, !differ)],
    ]);
  }
  return OPAQUE_ESCAPE.test(token)
    ? OPAQUE
    : { kind: 'character', set: characterSet(token, flags) };
}

/** For each choice of flags, the atoms read so far. Patterns share most of theirs. */
const atomsByFlags: Record<string, Map<string, Term>> = {};

export function parsePattern(pattern: RegExp): Term {
  if (pattern.flags.includes('v')) return OPAQUE;
  const flags = pattern.flags.replace(/[^isu]/g, '');
  const tokens = pattern.source.match(pattern.unicode ? UNICODE_TOKEN : TOKEN)!;
  atomsByFlags[flags] ??= new Map();
  const atoms = atomsByFlags[flags];
  let index = 0;
  let captures = 0;

  function atom(token: string): Term {
    const term = readAtom(token, flags);
    atoms.set(token, term);
    return term;
  }

  /** Reads up to the end of the group, or of the pattern. */
  function alternatives(): Term[][] {
    let terms: Term[] = [];
    const all = [terms];
    while (index < tokens.length) {
      const token = tokens[index++];
      const kind = kindOf(token);
      if (kind === 'atom') terms.push(atoms.get(token) ?? atom(token));
      else if (kind === 'opening') terms.push(bracketed(token));
      else if (kind === 'quantifier') terms.push(repeat(terms.pop()!, token));
      else if (kind === 'closing') break;
      else {
        terms = [];
        all.push(terms);
      }
    }
    return all;
  }

  function bracketed(opening: string): Term {
    const capture = opening === '(' || opening.endsWith('>') ? ++captures : 0;
    const body = group(alternatives(), capture);
    if (capture || opening === '(?:') return body;
    const changesFlags = opening.endsWith(':');
    if (changesFlags) return OPAQUE;
    return look(opening.startsWith('(?<') ? 'behind' : 'ahead', body, opening.endsWith('!'));
  }

  return group(alternatives());
}

export function canBeEmpty(term: Term): boolean {
  if (term.kind === 'group') return term.alternatives.some((terms) => terms.every(canBeEmpty));
  if (term.kind === 'repeat') return term.least === 0 || canBeEmpty(term.body);
  return term.kind !== 'character';
}
