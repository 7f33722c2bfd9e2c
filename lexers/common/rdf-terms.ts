// The terms that Turtle and SPARQL share.
import {
  Num,
  Str,
  pop,
  push,
  re,
  rule,
  type Rules,
  type Token,
} from '../../src/engine/vocabulary.ts';
import { wide } from './identifiers.ts';

const letter = re`[\w${wide}-]`;
const localLetter = re`${letter}|:|%[\da-fA-F]{2}|\\[^\w\s]`;

// A name may hold a full stop, but not end with one.
export const prefix = re`(?:[A-Za-z_${wide}](?:\.*${letter})*)?`;
export const localName = re`${localLetter}(?:\.*${localLetter})*`;
export const iri = /<[^<>"{}|^`\s]*>/;
export const languageTag = /@[A-Za-z]+(?:--?[A-Za-z\d]+)*/;

export const numbers: Rules = [
  rule(/[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)e[+-]?\d+|\d*\.\d+)/i, Num.Float),
  rule(/[+-]?\d+/, Num.Integer),
];

/** The state `strings`, whose rules open each kind of string, and the states that they enter. */
export function stringStates(double: Token, single: Token): Record<string, Rules> {
  const states: Record<string, Rules> = {};
  states.strings = ['"""', "'''", '"', "'"].map((quote) => {
    const token = quote[0] === '"' ? double : single;
    states[quote] = [
      rule(quote.length > 1 ? re`${quote}` : re`${quote}|$`, token, pop),
      rule(/\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/, Str.Escape),
      rule(/[^"'\\\n]+|[^]/, token),
    ];
    return rule(re`${quote}`, token, push(quote));
  });
  return states;
}
