import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  anyCaseWords,
  goto,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment, slashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'Dylan',
  aliases: ['opendylan'],
  filenames: ['*.dylan'],
};

const known: WordList[] = [
  [Keyword, 'define', push('definition')],
  [Keyword, 'end', push('ending')],
  [
    Keyword,
    `above afterwards begin below block by case cleanup create else elseif exception export finally
    for from handler if in keyed-by let local macro method otherwise select signal then to unless
    until use using when while`,
  ],
  [
    Name.Builtin,
    `abort abs add add! add-new add-new! always any? apply aref as as-lowercase as-uppercase ash
    break ceiling cerror check-type choose choose-by complement compose concatenate concatenate-as
    conjoin constant copy-sequence curry dimensions disjoin do each-subclass element element-setter
    empty? error even? every? fill! find-key first floor gcd head identity inherited initialize
    instance? intersection key-sequence keyword last lcm limited list logand logior lognot logxor
    make map map-as map-into max member? min modulo negative negative? next-method object-class
    odd? pair pop pop-last positive? push push-last range rcurry reduce reduce1 remainder remove
    remove! remove-duplicates remove-key! required reverse reverse! round sealed second
    shallow-copy singleton size slot sort sort! subclass subtype? tail third truncate type-union
    union values vector virtual zero?`,
  ],
];

const definers = `class constant domain function generic interface library macro method module
  variable`;
const adjectives = `abstract concrete dynamic free inline inline-only may-inline not-inline open
  primary sealed sideways thread`;

const nameCharacter = /[-\w!&*<>|^$%@+~?/=]/;
// A name may start with signs or digits, as long as letters follow: `<list>`, `$pi`, `3d-point`.
const name = re`(?:[!&*<>|^$%@_]{1,4}\d*|\d+(?:-[a-zA-Z]|[a-zA-Z]-?))?[a-zA-Z]${nameCharacter}*|_`;
const escape = /\\(?:<[\da-fA-F]+>|.)/;
const exponent = /[eEdDsSxX][+-]?\d+/;
const headerField = re`^([A-Za-z][\w-]*:)(.*(?:\n[ \t]+\S.*)*)`;
const spaces = rule(/[ \t]+/, Text);

export default lexer({
  states: {
    root: [
      // A file opens with mail-style header fields.
      rule(/(?<![^])\s*(?=[A-Za-z][\w-]*:(?![:=]))/, Text, push('header')),
      rule(/\s+/, Text),
      slashComment,
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/#[rR]"""[^]*?(?:"""|(?![^]))|#[rR]"[^"\n]*"?/, Str.Other),
      rule(/"""(?:[^\\]|\\[^])*?(?:"""|\\?(?![^]))/, Str.Double),
      rule(/"/, Str.Double, push('string')),
      rule(/#"(?:[^"\\\n]|\\.)*"?/, Str.Symbol),
      rule(re`'(?:[^'\\\n]|${escape})'`, Str.Char),
      rule(/#x[\da-f_]+/i, Num.Hex),
      rule(/#o[0-7_]+/i, Num.Oct),
      rule(/#b[01_]+/i, Num.Bin),
      rule(/#[tf]\b/i, Keyword.Constant),
      rule(/#[a-z][a-z-]*/i, Keyword),
      rule(re`(?:\d[\d_]*\.\d*|\.\d+)${exponent}?|\d+${exponent}`, Num.Float),
      rule(re`\?[?=]?${name}(?::${name})?|\?:${name}`, Name.Tag),
      rule(re`\\${nameCharacter}+`, Name),
      rule(re`${name}:(?![:=])`, Keyword),
      rule(re`<[a-zA-Z\d]${nameCharacter}*>`, Name.Class),
      rule(re`\$${nameCharacter}+`, Name.Constant),
      rule(re`\*[a-zA-Z]${nameCharacter}*\*`, Variable.Global),
      rule(name, anyCaseWords(known, Name)),
      rule(/\d[\d_]*(?:\/\d+)?/, Num.Integer),
      rule(/::|=>|[()[\]{},;.#?'…]/, Punctuation),
      rule(/[-+*/^=<>~&|:!%@]/, Operator),
      strayMark,
    ],
    header: [
      rule(headerField, [Comment.Preproc, Comment]),
      rule(/\n(?=[A-Za-z])/, Text),
      otherwise(pop),
    ],
    definition: [
      spaces,
      rule(
        name,
        anyCaseWords([
          [Keyword, adjectives],
          [Keyword, 'function generic macro method', goto('functionName')],
          [Keyword, definers, pop],
        ]),
      ),
      // Any other word names a definition macro.
      rule(/[a-zA-Z][\w-]*/, Keyword, pop),
      otherwise(pop),
    ],
    functionName: [spaces, rule(name, Name.Function, pop), otherwise(pop)],
    ending: [spaces, rule(name, anyCaseWords([[Keyword, definers]]), pop), otherwise(pop)],
    string: [
      rule(/"|$/, Str.Double, pop),
      rule(escape, Str.Escape),
      rule(/[^"\\\n]+|\\/, Str.Double),
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
  },
});
