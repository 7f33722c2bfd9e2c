// What CoffeeScript and LiveScript share.
import {
  Punctuation,
  Str,
  include,
  pop,
  push,
  re,
  rule,
  type Rules,
} from '../../src/engine/vocabulary.ts';

export const coffeeConstants = 'true false yes no on off null undefined NaN Infinity';

export const coffeeBuiltins = `Array BigInt Boolean Date Error Function JSON Map Math Number Object
  Promise Proxy Reflect RegExp Set String Symbol WeakMap WeakSet decodeURI decodeURIComponent
  document encodeURI encodeURIComponent eval globalThis isFinite isNaN parseFloat parseInt window`;

const escape = rule(/\\(?:u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|[^])/, Str.Escape);

// Calls need no parentheses, so spacing decides: `f /a/` passes a pattern, and `f / a` divides.
const afterKeyword = /(?<=\b(?:and|else|if|is|not|or|return|then|unless|until|when|while) \/)/;
const opensPattern = re`(?<![\w$)\]}'"]/|(?:\b\d{1,20}|\}) /)(?:(?!=?\s)|(?<![\w$)\]'"] {1,20}/)|${afterKeyword})`;

export const coffeeRegex = rule(
  re`/${opensPattern}(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.)*\])+/[a-z]*`,
  Str.Regex,
);

const quoted = (quote: string, inside: Rules = []): Rules => [
  rule(re`${quote}`, Str, pop),
  inside,
  escape,
  rule(/[^'"\\#]+|[^]/, Str),
];

/** The states of strings, which all may span lines, and of the `expression` in one. */
export const coffeeStates = (interpolations: Rules): Record<string, Rules> => ({
  strings: [
    rule(/"""/, Str, push('doubleBlock')),
    rule(/'''/, Str, push('singleBlock')),
    rule(/"/, Str, push('doubleQuoted')),
    rule(/'/, Str, push('singleQuoted')),
  ],
  doubleBlock: quoted('"""', interpolations),
  singleBlock: quoted("'''"),
  doubleQuoted: quoted('"', interpolations),
  singleQuoted: quoted("'"),
  interpolation: [rule(/\}/, Str.Interpol, pop), include('nesting')],
  nesting: [rule(/\{/, Punctuation, push('braces')), include('expression')],
  braces: [rule(/\}/, Punctuation, pop), include('nesting')],
});
