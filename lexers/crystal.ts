import {
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  derive,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { identifier, wide } from './common/identifiers.ts';
import ruby, { name } from './ruby.ts';

export const meta: Meta = {
  title: 'Crystal',
  aliases: ['cr'],
  filenames: ['*.cr'],
  mimetypes: ['text/x-crystal', 'application/x-crystal'],
  interpreters: ['crystal'],
};

const known: WordList[] = [
  [Keyword, 'def macro fun', push('definition')],
  [Keyword, 'class struct enum union annotation', push('className')],
  [Keyword, 'module lib', push('moduleName')],
  [
    Keyword,
    `abstract alias alignof as as? asm begin break case do else elsif end ensure for forall if in
    instance_alignof instance_sizeof is_a? next nil? of offsetof out pointerof raise rescue
    responds_to? return select sizeof super then typeof uninitialized unless until verbatim when
    while with yield`,
  ],
  [
    Keyword.Pseudo,
    `__DIR__ __END_LINE__ __FILE__ __LINE__ class_getter class_property class_setter extend false
    getter getter! getter? include loop nil private property property! property? protected setter
    true`,
  ],
  [
    Name.Builtin,
    `abort at_exit caller def_clone def_equals def_equals_and_hash def_hash delegate exit
    forward_missing_to gets p p! pp pp! previous_def print printf puts rand read_line record require
    self sleep spawn sprintf system`,
  ],
];

const digits = /\d[\d_]*/;
const character = /'(?:\\(?:u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|.)|[^'\\\n]{1,2})'/;
const integerType = /[iu](?:8|16|32|64|128)/;

export default derive(ruby, {
  states: {
    literals: [
      rule(re`0x[\da-fA-F_]+${integerType}?`, Num.Hex),
      rule(re`0b[01_]+${integerType}?`, Num.Bin),
      rule(re`0o[0-7_]+${integerType}?`, Num.Oct),
      rule(
        re`${digits}(?:(?:\.${digits}(?:[eE][+-]?${digits})?|[eE][+-]?${digits})(?:f32|f64)?|f32|f64)`,
        Num.Float,
      ),
      rule(re`${digits}${integerType}?`, Num.Integer),
      rule(character, Str.Char),
      rule(re`@\[${identifier}(?:::${identifier})*\]?`, Name.Decorator),
      rule(/(?<=[\w)\]}] ?)\/\/=?/, Operator),
      // Macro delimiters and fresh variables are not percent literals.
      rule(/\\?\{%-?|-?%\}/, Punctuation),
      rule(/%(?![qQwWirx][^\w\s]|[([{<|])=?/, Operator),
      rule(re`(?<![\w)\]])type(?= +[A-Z])`, Keyword),
    ],
    definition: [rule(/\/\/|&[-+*]\*?|\[\]\?/, Name.Function, pop), ruby.states.definition],
    ternary: [rule(character, Str.Char, pop), ruby.states.ternary],
    names: [rule(re`[A-Z][\w${wide}]*`, Name.Constant), rule(name, words(known, Name))],
  },
});
