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
  include,
  lexer,
  otherwise,
  perRun,
  pop,
  push,
  re,
  rule,
  words,
  type Callback,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment } from './common/comments.ts';
import { stringBody } from './common/escaped-strings.ts';
import { lineAt } from './common/lines.ts';

export const meta: Meta = {
  title: 'Puppet',
  aliases: ['pp'],
  filenames: ['*.pp'],
  mimetypes: ['text/x-puppet'],
};

const afterValue = push('afterValue');
const keywords: WordList[] = [
  [Keyword, 'class define inherits include contain require plan', push('className')],
  [Keyword, 'case default else elsif function if import node type unless', push()],
  [Operator.Word, 'and or in', push()],
  [Keyword.Constant, 'true false undef'],
];
const metaparameters =
  'alias audit before loglevel noop notify require schedule stage subscribe tag';

const name = /(?:::)?[a-z_]\w*(?:::\w+)*/;
const variable = /\$(?:::)?\w+(?:::\w+)*/;
const blank = rule(/[ \t]+/, Text);
const interpolation = [
  rule(variable, Variable),
  rule(/\$\{(?:::)?\w+(?:::\w+)*\}/, Variable),
  rule(/(\$\{)(\w+(?:::\w+)*(?=[[.]))?/, [Str.Interpol, Variable], push('interpolation')),
];

const heredocs = perRun(() => ({ waiting: [] as string[] }));

const readHeredocs: Callback = (_, context) => {
  const { text } = context;
  context.emit(Text);
  for (const tag of heredocs(context).waiting.splice(0)) {
    const marker = tag.replaceAll('"', '').trim();
    const closes = (line: string) => line.replace(/^[\s|-]*/, '').trimEnd() === marker;
    let end = context.position;
    while (end < text.length && !closes(lineAt(text, end))) end += lineAt(text, end).length + 1;
    const body = tag.includes('"') ? embed('puppet', { state: 'heredoc' }) : Str.Heredoc;
    context.emit(body, end - context.position);
    context.emit(Str.Delimiter, lineAt(text, end).length + 1);
  }
};

export default lexer({
  states: {
    root: [
      rule(/[^\S\n]+/, Text),
      rule(/\n/, readHeredocs),
      rule(/#.*/, Comment),
      blockComment,
      rule(/@\(([^:/()\n]+)(?:[:/][^()\n]*)?\)/, ([, tag], context) => {
        heredocs(context).waiting.push(tag);
        context.emit(Str.Delimiter);
      }),
      rule(/'(?:[^'\\]|\\[^])*'?/, Str.Single),
      rule(/"/, Str.Double, push('string')),
      rule(/\/(?:[^/\\\n]|\\.)*\//, Str.Regex),
      rule(variable, Variable, afterValue),
      rule(/0x[\da-f]+|\d+(?:\.\d+)?(?:e[+-]?\d+)?/i, Num, afterValue),
      rule(
        /[a-z_]\w*(?=[ \t]*[=+]>)/,
        words(
          [
            [Keyword, 'default'],
            [Keyword.Pseudo, metaparameters],
          ],
          Name.Property,
        ),
      ),
      rule(re`${name}(?=\()`, words(keywords, Name.Function)),
      rule(re`(?<=\.)${name}`, Name, afterValue),
      rule(name, words(keywords, Name), afterValue),
      rule(/(?:::)?[A-Z]\w*(?:::\w+)*/, Name.Class),
      rule(/[)\]]/, Punctuation, afterValue),
      rule(/[=+]>|[([{},:;|]/, Punctuation),
      rule(/[-+*/%=!<>~?.@]/, Operator),
      rule(/[^]/, Text),
    ],
    // A slash after a value divides.
    afterValue: [blank, rule(/\/(?!\*)/, Operator, pop), otherwise(pop)],
    className: [blank, rule(name, Name.Class, pop), otherwise(pop)],
    string: stringBody(/"/, Str.Double, interpolation),
    heredoc: [interpolation, rule(/[^$\\]+|\\?[^]/, Str.Heredoc)],
    interpolation: [rule(/\}/, Str.Interpol, pop), include('nesting')],
    braces: [rule(/\}/, Punctuation, pop), include('nesting')],
    nesting: [rule(/\{/, Punctuation, push('braces')), include('root')],
  },
});
