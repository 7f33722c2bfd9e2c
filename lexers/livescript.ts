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
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { coffeeBuiltins, coffeeConstants, coffeeRegex, coffeeStates } from './common/coffee.ts';
import { blockComment, hashComment } from './common/comments.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'LiveScript',
  aliases: ['ls', 'live-script'],
  filenames: ['*.ls', 'Slakefile'],
  mimetypes: ['text/livescript'],
  interpreters: ['lsc'],
};

const known: WordList[] = [
  [
    Keyword,
    `await break by case catch class continue debugger default delete do else export extends
    fallthrough finally for from if implements import in instanceof let loop match new of otherwise
    own return super switch then this throw til to try typeof unless until when while with yield`,
  ],
  [Keyword.Declaration, 'const function var'],
  [Operator, 'and is isnt not or xor'],
  [Keyword.Constant, `${coffeeConstants} void`],
  [Name.Builtin, `${coffeeBuiltins} arguments it that`],
];

// A dash before a letter is part of a name.
const name = re`[A-Za-z_$${wide}](?:[\w$${wide}]|-[A-Za-z])*`;
const digits = /\d[\d_]*/;
const exponent = re`e[+-]?${digits}`;

const interpolations = [
  rule(/#\{/, Str.Interpol, push('interpolation')),
  rule(re`(#)(${name})`, [Str.Interpol, Variable]),
];

export default lexer({
  states: {
    root: [rule(/(?<![^])#!.*/, Comment.Hashbang), include('expression')],
    expression: [
      rule(/\s+/, Text),
      hashComment,
      blockComment,
      rule(/(``)([^]*?)(``)/, [Str.Backtick, embed('javascript'), Str.Backtick]),
      include('strings'),
      rule(/\\\S[^\s,;)\]}]*/, Str),
      rule(/(<\[)([^]*?)(\]>)/, [Punctuation, Str, Punctuation]),
      rule(/\/\//, Str.Regex, push('blockRegex')),
      coffeeRegex,
      rule(/0x[\da-f_]+/i, Num.Hex),
      rule(/\d\d?~\w+/, Num.Integer),
      // Letters after a number are a unit, which the compiler drops.
      rule(re`${digits}(?:\.${digits}${exponent}?|${exponent})\w*`, Num.Float),
      rule(/\d\w*/, Num.Integer),
      rule(re`${name}(?=[ \t]*:(?![:=]))`, Name.Attribute),
      rule(/require(?=!)|async(?= +(?:function\b|\(|!?[-~]+>))|all(?<=import all)\b/, Keyword),
      rule(name, words(known, Variable)),
      rule(/!?(?:--?|~~?)>|<(?:--?|~~?)/, Keyword.Declaration),
      rule(/\.(?:[&|^]|<<|>>>?)\.|:=|&&/, Operator),
      rule(/\.\.\./, Punctuation),
      rule(/\.\.?~?|::/, Punctuation, push('member')),
      rule(/@@?/, Variable.Instance, push('member')),
      rule(/&/, Name.Builtin),
      rule(/[<>]\?|[-+*/%|^~=<>]|!(?=[=\w(])/, Operator),
      rule(/[()[\]{},;:!?\\`…]/, Punctuation),
    ],
    member: [rule(name, Name.Attribute, pop), otherwise(pop)],
    ...coffeeStates(interpolations),
    blockRegex: [
      rule(/\/\/[a-z$?]*/, Str.Regex, pop),
      interpolations,
      rule(/(?<=\s)#.*?(?=\/\/[a-z]*$|$)/, Comment.Single),
      rule(/\s+/, Text),
      rule(/[^\s\\/#]+|\\?[^]/, Str.Regex),
    ],
  },
});
