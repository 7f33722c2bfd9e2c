import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  anyCaseWords,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'VHDL 2008',
  aliases: ['vhd'],
  filenames: ['*.vhd', '*.vhdl', '*.vho'],
  mimetypes: ['text/x-vhdl'],
  signature: /^(?:library ieee;|use ieee\.\w|architecture \w+ of \w+ is)/im,
};

const reserved: WordList[] = [
  [Keyword, 'architecture component configuration entity package', push('unitName')],
  [Keyword, 'library use', push('libraryNames')],
  [Operator.Word, 'abs and mod nand nor not or rem rol ror sla sll sra srl xnor xor'],
  [
    Keyword,
    `access after alias all array assert assume assume_guarantee attribute begin block body buffer
    bus case constant context cover default disconnect downto else elsif end exit fairness file
    for force function generate generic group guarded if impure in inertial inout is label linkage
    literal loop map new next null of on open others out parameter port postponed private
    procedure process property protected pure range record register reject release report
    restrict restrict_guarantee return select sequence severity shared signal strong subtype then
    to transport type unaffected units until variable view vmode vpkg vprop vunit wait when while
    with`,
  ],
];

const predefined: WordList[] = [
  [Keyword.Constant, 'true false'],
  [
    Keyword.Type,
    `bit bit_vector boolean boolean_vector character delay_length file_open_kind file_open_status
    float float128 float32 float64 integer integer_vector natural positive real real_vector
    severity_level sfixed signed std_logic std_logic_vector std_ulogic std_ulogic_vector string
    time time_vector u_float u_sfixed u_signed u_ufixed u_unsigned ufixed unresolved_float
    unresolved_sfixed unresolved_signed unresolved_ufixed unresolved_unsigned unsigned`,
  ],
];

const digits = /\d[\d_]*/;
const exponent = re`[eE][-+]?${digits}`;
const blanks = rule(/[ \t]+/, Text);
const bitString = (base: RegExp, token: Token) => rule(re`\d*${base}"[^"\n]*"?`, token);
const based = (base: string, token: Token) =>
  rule(re`${base}#[\da-fA-F_]+(?:\.[\da-fA-F_]+)?#${exponent}?`, token);

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/--.*/, Comment.Single),
      blockComment,
      rule(/`.*/, Comment.Preproc),
      rule(/"(?:[^"\n]|"")*"?/, Str),
      // In `std_logic'('1')` the first tick qualifies: `'('` is no character there.
      rule(/(?<=\w)'(?=\((?:[^']|'.'))/, Punctuation),
      rule(/'.'/, Str.Char),
      rule(re`'${identifier}`, Name.Attribute),
      bitString(/[us]?b/i, Num.Bin),
      bitString(/[us]?o/i, Num.Oct),
      bitString(/[us]?x/i, Num.Hex),
      bitString(/d/i, Num.Integer),
      based('2', Num.Bin),
      based('8', Num.Oct),
      based('16', Num.Hex),
      based('\\d+', Num.Other),
      rule(re`${digits}\.${digits}${exponent}?`, Num.Float),
      rule(re`${digits}${exponent}?`, Num.Integer),
      rule(/\\(?:[^\\\n]|\\\\)*\\?/, Name),
      rule(identifier, anyCaseWords([...reserved, ...predefined], Name)),
      rule(/:=|[-+*/&|<>=?@^!]/, Operator),
      strayMark,
    ],
    unitName: [
      blanks,
      rule(re`${identifier}\.`, Name.Namespace),
      rule(/body\b/i, Keyword),
      rule(identifier, anyCaseWords([[Keyword, 'is']], Name.Class), pop),
      otherwise(pop),
    ],
    libraryNames: [
      blanks,
      rule(/[.,]/, Punctuation),
      rule(/(?=(?:entity|configuration|open)\b)/i, Text, pop),
      rule(identifier, anyCaseWords([[Keyword, 'all']], Name.Namespace)),
      otherwise(pop),
    ],
  },
});
