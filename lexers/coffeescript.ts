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
import { hashComment } from './common/comments.ts';
import { wide } from './common/identifiers.ts';
import { jsxStates } from './common/jsx.ts';

export const meta: Meta = {
  title: 'CoffeeScript',
  aliases: ['coffee', 'coffee-script', 'cson', 'iced'],
  filenames: ['*.coffee', 'Cakefile', '*.cson', '*.iced', '*.cjsx'],
  mimetypes: ['text/coffeescript', 'application/vnd.coffeescript'],
  interpreters: ['coffee'],
};

const known: WordList[] = [
  [Keyword, 'class extends', push('className')],
  [
    Keyword,
    `await break by catch continue debugger default delete do else export finally for if import in
    instanceof loop new of return super switch then this throw try typeof unless until when while
    yield`,
  ],
  [Keyword.Reserved, 'case const enum function let var void with'],
  [Operator, 'and is isnt not or'],
  [Keyword.Constant, coffeeConstants],
  [Name.Builtin, coffeeBuiltins],
];

const name = re`[A-Za-z_$${wide}][\w$${wide}]*`;
const digits = /\d[\d_]*/;
const exponent = re`[eE][+-]?${digits}`;
// Code from before JSX may space a comparison as `i <n`. A tag goes on to its end or an attribute.
const comparison = /<(?<=[\w$)\]] <)(?=[a-z])(?![\w.:-]+(?:\s+[\w-]+){0,4}(?:\s*(?:\/?>|\{)|=))/;
const interpolation = rule(/#\{/, Str.Interpol, push('interpolation'));

export default lexer({
  states: {
    root: [rule(/(?<![^])#!.*/, Comment.Hashbang), include('expression')],
    expression: [
      rule(/\s+/, Text),
      rule(/###(?!#)[^]*?(?:###|(?![^]))/, Comment.Multiline),
      hashComment,
      rule(/(```)((?:[^\\]|\\[^])*?)(```)|(`)((?:[^`\\]|\\[^])*)(`)/, [
        Str.Backtick,
        embed('javascript'),
        Str.Backtick,
        Str.Backtick,
        embed('javascript'),
        Str.Backtick,
      ]),
      include('strings'),
      rule(/\/\/\//, Str.Regex, push('blockRegex')),
      rule(/\/\/=?/, Operator),
      coffeeRegex,
      rule(comparison, Operator),
      rule(/(?<![\w$)\]])(?=<[A-Za-z>]|<\/\w+>)/, Text, push('operand')),
      rule(/0x[\da-f_]+n?/i, Num.Hex),
      rule(/0b[01_]+n?/i, Num.Bin),
      rule(/0o[0-7_]+n?/i, Num.Oct),
      rule(re`${digits}?\.${digits}${exponent}?|${digits}${exponent}`, Num.Float),
      rule(re`${digits}n?`, Num.Integer),
      rule(re`${name}(?=[ \t]*:(?!:))`, Name.Attribute),
      rule(
        /own(?<=for own)\b|(?:as|from)(?= +(?!(?:and|by|else|if|in|is|isnt|of|or|then|unless|when)\b)[\w$'"[@(])/,
        Keyword,
      ),
      rule(name, words(known, Name.Other)),
      rule(/\.\.\.?/, Punctuation),
      rule(/\.|::/, Punctuation, push('member')),
      rule(/@/, Variable.Instance, push('member')),
      rule(/[-=]>|<[<=]*|[-+*/%&|^~!=>?:]/, Operator),
      rule(/[()[\]{},;\\`…]/, Punctuation),
    ],
    member: [rule(name, Name.Attribute, pop), otherwise(pop)],
    className: [rule(/ +/, Text), rule(re`(?=[A-Z])${name}`, Name.Class, pop), otherwise(pop)],
    operand: [include('element'), rule(/</, Operator, pop)],
    ...coffeeStates([interpolation]),
    blockRegex: [
      rule(/\/\/\/[a-z]*/, Str.Regex, pop),
      interpolation,
      rule(/(?<=\s)#.*?(?=\/\/\/[a-z]*$|$)/, Comment.Single),
      rule(/\s+/, Text),
      rule(/[^\s\\/#]+|\\?[^]/, Str.Regex),
    ],
    ...jsxStates,
  },
});
