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
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Erlang',
  aliases: ['erl', 'escript'],
  filenames: ['*.erl', '*.hrl', '*.escript', '*.app.src', 'rebar.config'],
  mimetypes: ['text/x-erlang', 'application/x-erlang'],
  interpreters: ['escript'],
  signature: /^-module\(\w+\)\./m,
};

const reserved: WordList[] = [
  [Keyword, 'after begin case catch cond else end fun if let maybe of receive try when'],
  [Operator.Word, 'and andalso band bnot bor bsl bsr bxor div not or orelse rem xor'],
];

const builtins: WordList = [
  Name.Builtin,
  `abs alias apply atom_to_binary atom_to_list binary_part binary_to_atom binary_to_existing_atom
  binary_to_float binary_to_integer binary_to_list binary_to_term bit_size bitstring_to_list
  byte_size ceil date demonitor element erase error exit float float_to_binary float_to_list floor
  garbage_collect get get_keys group_leader halt hd integer_to_binary integer_to_list iolist_size
  iolist_to_binary is_alive is_atom is_binary is_bitstring is_boolean is_float is_function
  is_integer is_list is_map is_map_key is_number is_pid is_port is_process_alive is_record
  is_reference is_tuple length link list_to_atom list_to_binary list_to_bitstring
  list_to_existing_atom list_to_float list_to_integer list_to_pid list_to_tuple make_ref map_get
  map_size max min monitor monitor_node node nodes open_port pid_to_list port_close port_command
  process_flag process_info processes put register registered round self setelement size spawn
  spawn_link spawn_monitor spawn_opt spawn_request split_binary statistics term_to_binary throw time
  tl trunc tuple_size tuple_to_list unalias unlink unregister whereis`,
];

const variable = re`[A-Z_À-ÖØ-Þ][\w@${wide}]*`;
const bareAtom = re`[a-z${wide}][\w@${wide}]*`;
const quotedAtom = /'(?:[^'\\\n]|\\.)*'/;
const digits = /\d[\d_]*/;
const escape = /\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|x\{[\da-fA-F]+\}|\^.|[^])/;

const sigilBody = (unit: (closer: string) => string) =>
  String.raw`\(\) \[\] \{\} <> \/\/ \|\| '' "" \x60\x60 ##`
    .split(' ')
    .map((pair) => [pair.slice(0, pair.length / 2), pair.slice(pair.length / 2)])
    .map(([opener, closer]) => `${opener}${unit(closer)}*${closer}`)
    .join('|');

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      rule(/%.*/, Comment),
      rule(/(?:~[a-zA-Z]?)?("{3,})[ \t]*\n[^]*?(?:^[ \t]*\1|(?![^]))/, Str),
      rule(re`~[BS](?:${sigilBody((closer) => `[^${closer}]`)})`, Str),
      rule(re`~[bs]?(?:${sigilBody((closer) => String.raw`(?:[^${closer}\\]|\\[^])`)})`, Str),
      rule(/"/, Str, push('string')),
      rule(re`\$(?:${escape}|[\ud800-\udbff].|[^])`, Str.Char),
      rule(re`^(-)([ \t]*)(${bareAtom})`, [Punctuation, Text, Name.Entity]),
      rule(re`\?\??(?:${variable}|${bareAtom})`, Name.Constant),
      rule(re`#(?:${bareAtom}|${quotedAtom})(?:\.${bareAtom})?`, Name.Label),
      rule(
        re`${digits}#\w+\.\w+(?:#[eE][+-]?\d+)?|${digits}\.${digits}(?:[eE][+-]?\d+)?`,
        Num.Float,
      ),
      rule(re`${digits}(?:#\w+)?`, Num.Integer),
      rule(variable, Variable),
      rule(re`${bareAtom}(?=:[\w'?])`, words(reserved, Name.Namespace)),
      rule(re`(?<=:|^)${bareAtom}(?=\()`, words(reserved, Name.Function)),
      rule(re`${bareAtom}(?=\()`, words([...reserved, builtins], Name.Function)),
      rule(re`${bareAtom}(?=\/\d)`, words(reserved, Name.Function)),
      rule(bareAtom, words(reserved, Name)),
      rule(quotedAtom, Name),
      rule(/<<|>>|::/, Punctuation),
      rule(/<:[-=]|:=|=:=|&&|[-+*/=<>!?]/, Operator),
      rule(/[()[\]{},;:.|#'~@\\^&$`…]/, Punctuation),
    ],
    string: [
      rule(/"/, Str, pop),
      rule(escape, Str.Escape),
      rule(/~[-\d.*]*[tlkK]{0,3}[~#+BPWXbcefginpswx]/, Str.Interpol),
      rule(/[^"\\~]+|[^]/, Str),
    ],
  },
});
