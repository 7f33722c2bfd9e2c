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
  embed,
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Callback,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { placeholder } from './common/command-lines.ts';
import { lineAt } from './common/lines.ts';

export const meta: Meta = {
  title: 'C shell',
  aliases: ['csh'],
  filenames: [
    '*.csh',
    '*.tcsh',
    '.cshrc',
    '.tcshrc',
    '.login',
    '.logout',
    'csh.cshrc',
    'csh.login',
  ],
  mimetypes: ['application/x-csh'],
  interpreters: ['csh', 'tcsh'],
};

const commands: WordList[] = [
  [Keyword, 'if while switch', push('condition')],
  [Keyword, 'then else', push()],
  [Keyword, 'foreach', push('arguments', 'variableName')],
  [Keyword, 'goto', push('label')],
  [Keyword, 'break breaksw case continue end endif endsw repeat'],
  [Name.Builtin, 'set setenv unset unsetenv', push('arguments', 'variableName')],
  [Name.Builtin, '@', push('arithmetic', 'variableName')],
  [Name.Builtin, 'exec hup nice nohup sudo time', push()],
  [
    Name.Builtin,
    `alias alloc bg bindkey builtins bye cd chdir complete dirs echo echotc eval exit fg filetest
    glob hashstat history jobs kill limit log login logout ls-F newgrp notify onintr popd printenv
    pushd rehash sched settc setty shift source stop suspend telltc termname umask unalias
    uncomplete unhash unlimit wait watchlog where which`,
  ],
];

const name = /[A-Za-z_]\w*/;
const bareWord = /[^\s;&|()<>$"'`\\=]+/;
const wordEnd = /(?![^\s;&|()<>])/;
const modifiers = /(?::[ga]*[htreulqxQ](?!\w))*/;
const selector = /(?:\[[^\]\n]*\])?/;
const blank = rule(/[^\S\n]+/, Text);
const continuation = rule(/\\\n/, Str.Escape);
const comment = rule(/(?<![^\s;&|(])#.*/, Comment);
const option = rule(/(?<![^\s(])--?[A-Za-z][\w-]*/, Name.Tag);

/** The closing word is written as it was opened, quotes and all, though many leave them off. */
const heredoc: Callback = ([, gap, word, rest], context) => {
  const { text } = context;
  context.emit(Operator, 2);
  context.emit(Text, gap.length);
  context.emit(Name.Constant, word.length);
  context.emit(embed('tcsh', { state: 'afterHeredoc' }), rest.length);
  const unquoted = word.replace(/['"\\]/g, '');
  let end = context.position;
  while (end < text.length && ![word, unquoted].includes(lineAt(text, end).trim())) {
    end += lineAt(text, end).length + 1;
  }
  const body = word === unquoted ? embed('tcsh', { state: 'heredoc' }) : Str.Heredoc;
  context.emit(body, end - context.position);
  context.emit(Name.Constant, lineAt(text, end).length);
};

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      comment,
      continuation,
      rule(/&&|\|\||[()]/, Operator),
      rule(/[;|&]/, Punctuation),
      rule(/(default)(:)/, [Keyword, Punctuation]),
      rule(/[\w-]+:(?!\S)/, Name.Label),
      rule(re`${bareWord}${wordEnd}`, words(commands, Name.Function), push('arguments')),
      otherwise(push('arguments')),
    ],
    arguments: [
      blank,
      comment,
      placeholder,
      rule(/<<([ \t]*)([^\s;&|()<>]+)(?!\S)(.*\n?)/, heredoc),
      rule(/>>?&?!?|<+/, Operator),
      rule(/\(/, Operator, push('list')),
      include('word'),
      otherwise(pop),
    ],
    afterHeredoc: [otherwise(goto('arguments'))],
    word: [
      option,
      rule(re`(?<![^\s(=])\d+${wordEnd}`, Num),
      rule(/=/, Operator),
      rule(bareWord, Text),
      include('quoting'),
    ],
    // A quotation ends with its line, unless a backslash continues it, and nothing escapes a quote.
    quoting: [
      rule(/'(?:\\\n|[^'\n])*'?/, Str.Single),
      rule(/"/, Str.Double, push('double')),
      rule(/\\[^]?/, Str.Escape),
      include('expansion'),
      rule(/\$/, Text),
    ],
    expansion: [
      rule(re`\$(?:[?#%]?(?:${name}${selector}|\d+)${modifiers}|\{[^}\n]*\}|[*$!<?#])`, Variable),
      rule(/(`)((?:\\\n|[^`\n])*)(`)/, [Str.Backtick, embed('tcsh'), Str.Backtick]),
      rule(/`/, Str.Backtick),
    ],
    double: [
      rule(/"|$/, Str.Double, pop),
      rule(/\\[\n!]/, Str.Escape),
      include('expansion'),
      rule(/[^"\\$`\n]+|[\\$]/, Str.Double),
    ],
    heredoc: [
      rule(/\\[$`\\]/, Str.Escape),
      include('expansion'),
      rule(/[^\\$`]+|[\\$]/, Str.Heredoc),
    ],
    list: [
      rule(/\)|$/, Operator, pop),
      rule(/\(/, Operator, push('list')),
      blank,
      include('word'),
      rule(/[;&|<>]/, Text),
    ],
    variableName: [blank, option, rule(name, Variable, pop), otherwise(pop)],
    label: [blank, rule(bareWord, Name.Label, pop), otherwise(goto('arguments'))],
    condition: [blank, rule(/\(/, Operator, goto('parenthesised')), otherwise(goto('arguments'))],
    parenthesised: [rule(/\)|$/, Operator, pop), rule(/[<>&|;]/, Operator), include('expression')],
    arithmetic: [comment, include('expression'), otherwise(pop)],
    expression: [
      blank,
      rule(/\(/, Operator, push('parenthesised')),
      rule(/[=!][=~]|[-+*/%^]?=|\+\+|--|[!~]|[-+*/%^{}](?=[\s$(]|$)/, Operator),
      include('word'),
    ],
  },
});
