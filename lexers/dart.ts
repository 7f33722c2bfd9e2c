import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type Rules,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { bracedCode, dollarBrace } from './common/braced-code.ts';
import { nestedComment, slashComment } from './common/comments.ts';
import { identifier } from './common/identifiers.ts';
import { declared, name } from './common/jvm-syntax.ts';
import { namesByShape } from './common/names-by-shape.ts';

export const meta: Meta = {
  title: 'Dart',
  filenames: ['*.dart'],
  mimetypes: ['text/x-dart', 'application/dart'],
  interpreters: ['dart'],
  signature: /^import ['"](?:dart:\w+|package:[\w/.]+\.dart)['"]/m,
};

const keywords: WordList[] = [
  [Keyword.Declaration, 'class enum', push('className')],
  [
    Keyword,
    `assert await break case catch continue default do else finally for if in is new rethrow
    return super switch this throw try while yield`,
  ],
  [Keyword.Declaration, 'const extends final var with'],
  [Keyword.Type, 'bool double dynamic int num void Function Never Null Object String'],
  [Keyword.Constant, 'true false null'],
];

/** Words that are names unless another word, a string or a bracket follows after a space. */
const builtIn: WordList[] = [
  [Keyword.Declaration, 'mixin', push('className')],
  [Keyword.Namespace, 'import export library part of'],
  [Keyword, 'as on when'],
  [
    Keyword.Declaration,
    `abstract augment base covariant deferred extension external factory get hide implements
    interface late operator required sealed set show static typedef`,
  ],
];

const splices = [
  rule(/\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|.)/, Str.Escape),
  dollarBrace,
  rule(re`\$${identifier}`, Str.Interpol),
  rule(/[^'"\\$\n]+|[^]/, Str),
];

const quotes = ['"""', "'''", '"', "'"];
const insideOf = (quote: string): Rules => [
  rule(quote.length === 1 ? re`${quote}|$` : re`${quote}`, Str, pop),
  splices,
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      slashComment,
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      rule(/r"""[^]*?(?:"""|(?![^]))|r'''[^]*?(?:'''|(?![^]))|r"[^"\n]*"?|r'[^'\n]*'?/, Str.Other),
      quotes.map((quote) => rule(re`${quote}`, Str, push(quote))),
      rule(/0[xX][\da-fA-F_]+/, Num.Hex),
      rule(/(?:\d[\d_]*)?\.\d[\d_]*(?:e[+-]?[\d_]+)?|\d[\d_]*e[+-]?[\d_]+/i, Num.Float),
      rule(/\d[\d_]*/, Num.Integer),
      rule(re`@${name}(?:\.${name})*`, Name.Decorator),
      rule(re`#${name}(?:\.${name})*`, Str.Symbol),
      rule(re`(?<=\.)(?<!\.\.\.)${name}`, Name.Attribute),
      rule(/(?:async|sync|yield)\*|async(?=\s*(?:\{|=>))/, Keyword),
      rule(
        /operator(?= *(?:==|\[\]=?|[-+*/%&|^~<>]+=?) *\()|deferred(?= as\b)/,
        Keyword.Declaration,
      ),
      rule(/library(?=;)/, Keyword.Namespace),
      rule(/(extension)( +)(type)(?= +[A-Z_c])/, [Keyword.Declaration, Text, Keyword.Declaration]),
      rule(/[a-z]+(?=[ \t]+(?!(?:in|is|as)\b)(?:[\w$'"(\u00c0-\u167f]|!\w))/, words(builtIn)),
      namesByShape(keywords, name),
      rule(/[-+*%&|^~<>=!?:]+|[./]/, Operator),
      rule(/[()[\]{},;@#`\\…]/, Punctuation),
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    className: [rule(/[ \t]+class\b/, Keyword.Declaration), declared(Name.Class)],
    ...Object.fromEntries(quotes.map((quote) => [quote, insideOf(quote)])),
    ...bracedCode(Punctuation),
  },
});
