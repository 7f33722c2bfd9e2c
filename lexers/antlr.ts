import {
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  embed,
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
import { blockComment, slashComment } from './common/comments.ts';
import { declaredName, lineString, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';
import { parserAction } from './common/parser-actions.ts';

export const meta: Meta = {
  title: 'ANTLR',
  aliases: ['antlr4', 'antlrv4', 'g4'],
  filenames: ['*.g4'],
  signature: /^(?:(?:lexer|parser) )?grammar \w+;/m,
};

const keywords: WordList[] = [
  [Keyword.Declaration, 'grammar mode', push('grammarName')],
  [Keyword.Namespace, 'import', push('grammarName')],
  [Keyword.Declaration, 'fragment lexer parser private protected public'],
  [Keyword, 'catch finally locals returns throws', push('arguments')],
  [Keyword.Constant, 'true false'],
  [Name.Builtin, 'EOF'],
];

const lexerCommands = 'channel mode more popMode pushMode skip type';

export default lexer({
  embeds: ['java'],
  states: {
    root: [
      include('gaps'),
      rule(/'/, Str.Single, push('literal')),
      rule(/"(?:[^"\\\n]|\\.)*"?/, Str.Double),
      rule(/(options|tokens|channels)(\s*)(\{)/, [Keyword, Text, Punctuation], push('settings')),
      rule(/@\w+(?:::\w+)?/, Name.Decorator),
      // The target language is an option of the tool. Java is the default, and close to most.
      rule(/\{/, parserAction(embed('java', { resume: true }), /\$\w+/)),
      rule(/\[(?:[^\]\\\n]|\\.)*\]/, Str.Regex),
      rule(/->/, Operator, push('commands')),
      rule(/(#)([ \t]*)(\w+)/, [Punctuation, Text, Name.Label]),
      rule(/\d+/, Num.Integer),
      rule(re`${identifier}(?= ?\+?=(?!>))`, Name.Attribute),
      rule(/[A-Z]\w*/, words(keywords, Name.Constant)),
      rule(re`${identifier}(?=\[)`, words(keywords, Name.Function), push('arguments')),
      rule(re`^${identifier}|${identifier}(?=[ \t\n]*:)`, words(keywords, Name.Function)),
      rule(identifier, words(keywords, Name)),
      rule(/[|*+?~=.^!]/, Operator),
      strayMark,
    ],
    gaps: [whiteSpace, slashComment, blockComment],
    literal: lineString("'", Str.Single),
    grammarName: declaredName(Name.Namespace),
    arguments: [
      whiteSpace,
      rule(/(\[)([^[\]]*)(\])/, [Punctuation, embed('java'), Punctuation], pop),
      otherwise(pop),
    ],
    settings: [rule(/\}/, Punctuation, pop), include('root')],
    commands: [
      rule(/[ \t]+/, Text),
      rule(/\w+/, words([[Keyword, lexerCommands]], Name.Constant)),
      rule(/[(),]/, Punctuation),
      otherwise(pop),
    ],
  },
});
