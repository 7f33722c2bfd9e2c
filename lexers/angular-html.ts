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
  derive,
  goto,
  include,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type Rules,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { anyOf, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';
import html from './html.ts';

export const meta: Meta = {
  title: 'Angular template',
  aliases: ['html+ng2'],
  filenames: ['*.component.html', '*.ng.html'],
};

const name = re`[A-Za-z_$${wide}][\w$${wide}]*`;
const target = /[^\s"'<>=()[\]]+/;
const binding = re`(?:(\[\(?|\()(${target})(\)?\]|\))|(\*|(?=bind-|bindon-|on-))([\w.-]+))(=)`;
const bindingTokens = [
  Punctuation,
  Name.Attribute,
  Punctuation,
  Punctuation,
  Name.Attribute,
  Operator,
  Str,
];
const blockWord = /after|(?:hydrate |prefetch )?(?:on|when)|hydrate never|minimum|track/;
const block = anyOf('case default defer else empty error for if loading placeholder switch');
const interpolation = rule(/\{\{/, Comment.Preproc, push('interpolation'));

const values: WordList[] = [
  [Keyword.Constant, 'true false null undefined'],
  [Keyword, 'as in instanceof let of this typeof void'],
  [Name.Builtin, '$any $count $even $event $first $implicit $index $last $odd'],
];

const quoted = (quote: string): Rules => [
  rule(re`${quote}`, Str, pop),
  interpolation,
  rule(re`[^${quote}{]+|\{`, Str),
];

export default derive(html, {
  states: {
    root: [
      rule(/[^<&{}@]+/, Text),
      // A case of a plural message may start with an interpolation.
      rule(/\{(?=\{\{)/, Punctuation),
      interpolation,
      rule(/@let(?=\s)/, Keyword, push('variable')),
      rule(re`(?<!\w)@(?:else +if|${block})\b`, Keyword, push('blockHead')),
      rule(/[{}]/, Punctuation),
      rule(/@/, Text),
      include('markup'),
    ],
    textElements: [],
    blockHead: [rule(/[ \t]+/, Text), rule(/\(/, Punctuation, goto('parameters')), otherwise(pop)],
    parameters: [
      rule(/\)/, Punctuation, pop),
      rule(/\(/, Punctuation, push('parameters')),
      rule(re`(?<=[(;]\s{0,40})${blockWord}(?= [^|=]|\))`, Keyword),
      include('expression'),
    ],
    variable: [rule(/;/, Punctuation, pop), include('expression')],
    interpolation: [
      rule(/\}\}/, Comment.Preproc, pop),
      rule(/(?=<\/)/, Text, pop),
      include('expression'),
    ],
    tagContent: [
      rule(re`${binding}(")`, bindingTokens, push('doubleQuotedCode')),
      rule(re`${binding}(')`, bindingTokens, push('singleQuotedCode')),
      rule(/#[\w-]+/, Variable),
      rule(/"/, Str, push('doubleQuotedValue')),
      rule(/'/, Str, push('singleQuotedValue')),
      interpolation,
      html.states.tagContent,
    ],
    doubleQuotedValue: quoted('"'),
    singleQuotedValue: quoted("'"),
    doubleQuotedCode: [
      rule(/"/, Str, pop),
      rule(/(?<=; ?)(?:else|then)\b/, Keyword),
      include('expression'),
    ],
    singleQuotedCode: [rule(/'/, Str, pop), include('expression')],
    map: [rule(/\}/, Punctuation, pop), include('expression')],
    expression: [
      whiteSpace,
      rule(/'(?:[^'\\\n]|\\.)*'/, Str.Single),
      rule(/"(?:[^"\\\n]|\\.)*"|`[^`]*`/, Str.Double),
      rule(/\d[\d_]*\.\d+(?:e[+-]?\d+)?/, Num.Float),
      rule(/\d[\d_]*(?:m?s\b)?/, Num.Integer),
      rule(re`(?<=[^|]\| ?)${name}`, Name.Function),
      rule(re`${name}(?=\()`, words(values, Name.Function)),
      rule(re`(?<=\.)${name}|\.`, Variable),
      rule(name, words(values, Variable)),
      rule(/[-+*/%=!<>&|?]/, Operator),
      rule(/\{/, Punctuation, push('map')),
      strayMark,
    ],
  },
});
