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
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { stringBody } from './common/escaped-strings.ts';

export const meta: Meta = {
  title: 'Tcl',
  aliases: ['tk', 'tclsh', 'wish', 'expect'],
  filenames: ['*.tcl', '*.tm', '*.tk', '*.rvt', '*.exp'],
  mimetypes: ['text/x-tcl', 'text/x-script.tcl', 'application/x-tcl'],
  interpreters: ['tclsh', 'wish', 'expect', 'jimsh'],
};

const commands: WordList[] = [
  [Keyword, 'proc method', push('arguments', 'procedureName')],
  [
    Keyword,
    `after apply array break catch const constructor continue coroutine destructor error eval expr
    for foreach global if lmap namespace rename return set switch tailcall throw trace try unset
    update uplevel upvar variable vwait while yield yieldto`,
  ],
  [Name.Builtin, 'regexp regsub', push('arguments', 'pattern')],
  [
    Name.Builtin,
    `append bgerror binary cd chan clock close concat dict encoding eof exec exit fblocked fconfigure
    fcopy file fileevent flush format fpclassify gets glob history incr info interp join lappend
    lassign ledit lindex linsert list llength load lpop lrange lremove lrepeat lreplace lreverse
    lsearch lseq lset lsort my next open package pid puts pwd read scan seek self socket source
    split string subst tell time timerate unload zipfs zlib`,
  ],
];

const word = /[^\s;$"\\[\]{}()]+/;
const wordEnd = /(?![^\s;\]})])/;
const blank = rule(/[^\S\n]+/, Text);
const escape = rule(/\\(?:x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|[0-7]{1,3}|[^])?/, Str.Escape);
const substitutions = [
  rule(/\$(?:(?:\w|::)+|\{[^}\n]*\})/, Variable),
  rule(/\[/, Punctuation, push('brackets')),
];

export default lexer({
  states: {
    root: [rule(/[\]}]/, Punctuation), include('command')],
    command: [
      rule(/\s+/, Text),
      rule(/;/, Punctuation),
      rule(/#(?:[^\\\n]|\\[^]?)*/, Comment),
      rule(re`[A-Za-z:][\w:]*${wordEnd}`, words(commands, Text), push('arguments')),
      otherwise(push('arguments')),
    ],
    arguments: [
      blank,
      escape,
      substitutions,
      rule(/\{\*\}(?=\S)/, Operator),
      // Braces may hold code or data. One word, a lone quote or a leading hash shows that it is data.
      rule(/(\{)([ \t]*#[^{}\n]*|[^{}"\n]*"[^{}"\n]*|[\w.]+)(\})/, [
        Punctuation,
        Text,
        Punctuation,
      ]),
      rule(/\{/, Punctuation, push('braces')),
      rule(/(?<![^\s;[{(=!])"/, Str.Double, push('string')),
      rule(/(?<=\}\s)(?:else|elseif|then|finally|trap|on)(?=\s)/, Keyword),
      rule(re`(?:eq|ne|in|ni)(?= +["$[{])`, Operator.Word),
      rule(re`0[xX][\da-fA-F_]+${wordEnd}`, Num.Hex),
      rule(re`-?\d[\d_]*${wordEnd}`, Num.Integer),
      rule(re`-?\d+\.\d+(?:e[+-]?\d+)?${wordEnd}`, Num.Float),
      rule(/[-+*/%<>=!&|^~?:]+(?=[\s$[(])/, Operator),
      rule(/[()]/, Punctuation),
      rule(re`${word}|[$"]`, Text),
      otherwise(pop),
    ],
    braces: [
      rule(/\}/, Punctuation, pop),
      // Braces are matched before comments are read.
      rule(/(;)([ \t]*)(#[^{}\n]*)(?=\})/, [Punctuation, Text, Comment]),
      rule(/\]/, Punctuation),
      include('command'),
    ],
    brackets: [rule(/\]|(?=\})/, Punctuation, pop), include('command')],
    procedureName: [blank, rule(word, Name.Function, pop), otherwise(pop)],
    pattern: [
      rule(/[^\S\n]+|-[a-z-]+/, Text),
      rule(/\{/, Str.Regex, goto('bracedPattern')),
      otherwise(pop),
    ],
    bracedPattern: [
      rule(/\}/, Str.Regex, pop),
      rule(/\{/, Str.Regex, push('bracedPattern')),
      rule(/[^{}\\]+|\\[^]?/, Str.Regex),
    ],
    string: stringBody(/"/, Str.Double, substitutions),
  },
});
