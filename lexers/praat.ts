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
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Praat',
  filenames: ['*.praat', '*.proc', '*.psc'],
  interpreters: ['praat'],
};

const operators: WordList = [Operator.Word, 'and div mod not or'];
const control: WordList = [
  Keyword,
  `assert elif else elsif endeditor endfor endif endproc endwhile fi for from goto if label repeat
  stopwatch then to until while`,
];
const directives: WordList[] = [
  [
    Keyword,
    `asserterror echo execute exit fileappend filedelete include pause print printline printtab
    sendpraat system system_nocheck`,
    push('text'),
  ],
  [Keyword, 'editor minus plus select', push('expression')],
];
const predefined: WordList = [
  Name.Builtin,
  `all average defaultDirectory$ e homeDirectory$ macintosh mono newline$ pi praatVersion
  praatVersion$ preferencesDirectory$ shellDirectory$ stereo tab$ temporaryDirectory$ undefined unix
  windows`,
];

const name = re`\.?[a-z${wide}][\w.${wide}]*(?:\$#?|#{1,4})?`;
const quotedVariable = re`'${name}(?:\[[^\]'\n]*\])?(?::\d+%?)?'`;
const substitution = rule(quotedVariable, Str.Interpol);
const number = rule(/\d+(?:\.\d+)?(?:[eE][+-]?\d+)?%?/, Num);
const continuation = rule(/(\n[ \t]*)(\.\.\.)/, [Text, Punctuation]);
const spaces = rule(/[^\S\n]+/, Text);
const lineEnd = rule(/$/, Text, pop);

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/[#;!].*/, Comment.Single),
      rule(/form(?![\w.$#]| *=)/, Keyword, push('form', 'arguments')),
      rule(
        re`(procedure|call)([ \t]+)([\w.]+)`,
        [Keyword, Text, Name.Function],
        push('expression'),
      ),
      rule(/(?:clearinfo|demo|nocheck|noprogress|nowarn)(?![\w.$#])/, Keyword),
      rule(/[a-z_]+(?=[ \t]+[^\s=]|$)/, words(directives)),
      rule(
        re`(${name})([ \t]*)(=)(?=[ \t]*(?:nocheck |noprogress |nowarn )?[A-Z][\w-]*(?:[ :]|\.\.\.|$))`,
        [Variable, Text, Operator],
      ),
      rule(/(?=[A-Z])/, Text, push('command')),
      otherwise(push('expression')),
    ],
    // A menu command runs to its colon, its three dots, or the end of the line.
    command: [
      rule(/:/, Punctuation, goto('expression')),
      rule(/\.\.\./, Keyword, goto('text')),
      lineEnd,
      substitution,
      rule(/[^:.'\n]+|./, Keyword),
    ],
    arguments: [rule(/:/, Punctuation, goto('expression')), otherwise(goto('text'))],
    text: [
      continuation,
      lineEnd,
      spaces,
      substitution,
      rule(/-?\d+(?:\.\d+)?(?!\S)/, Num),
      rule(/[^\s']+|'/, Str),
    ],
    form: [
      rule(/\s+/, Text),
      rule(/[#;!].*/, Comment.Single),
      rule(/endform\b/, Keyword, pop),
      rule(/(?:button|comment|option)\b|\w+(?=:)/, Keyword, push('arguments')),
      rule(/(\w+)([ \t]+)([^\s:]+:?)/, [Keyword, Text, Variable], push('text')),
      otherwise(push('text')),
    ],
    expression: [
      continuation,
      lineEnd,
      spaces,
      rule(/;.*|(?<!\S)#.*/, Comment.Single),
      rule(/"/, Str, push('string')),
      substitution,
      number,
      rule(/@[\w.]+/, Name.Function),
      rule(re`${name}(?=[ \t]*\(|:)`, words([operators, control], Name.Function)),
      rule(name, words([operators, control, predefined], Variable)),
      rule(/[A-Z]\w*\$?/, Name.Class),
      rule(/[-+*/^<>=!&|~]/, Operator),
      rule(/[()[\]{},:.'$#@%?_\\…`]/, Punctuation),
    ],
    string: [
      continuation,
      rule(/""|[^"'\n]+/, Str),
      rule(/"|$/, Str, pop),
      substitution,
      rule(/'/, Str),
    ],
  },
});
