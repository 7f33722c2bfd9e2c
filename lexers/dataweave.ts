import {
  Comment,
  Keyword,
  Literal,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Variable,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type Rules,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { declaredName, escapeSequence, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';
import { parenthesizedCode } from './common/parenthesized-code.ts';

export const meta: Meta = {
  title: 'DataWeave',
  aliases: ['dw', 'weave'],
  filenames: ['*.dwl'],
};

const keywords: WordList[] = [
  [Keyword, 'input output', push('format')],
  [Keyword.Declaration, 'fun', push('functionName')],
  [Keyword.Declaration, 'annotation ns type var'],
  [Keyword.Namespace, 'from import'],
  [
    Keyword,
    'as at case default do else if is match matches otherwise unless update using when with',
  ],
  [Keyword.Constant, 'true false null'],
  [Operator.Word, 'and not or to'],
  [Name.Pseudo, 'attributes payload vars'],
];

/** These are often written between their operands, with no parenthesis to mark a call. */
const coreFunctions = `abs avg ceil contains daysBetween distinctBy endsWith entriesOf filter
  filterObject find flatMap flatten floor groupBy indexOf isBlank isDecimal isEmpty isEven isInteger
  isLeapYear isOdd joinBy keysOf lastIndexOf log lower map mapObject max maxBy min minBy mod namesOf
  now onNull orderBy pluck pow random randomInt read readUrl reduce replace round scan sizeOf splitBy
  sqrt startsWith sum then trim typeOf unzip upper uuid valuesOf write zip`;

const known: WordList[] = [...keywords, [Name.Builtin, coreFunctions]];
// Division has a space after its slash, or none before. A pattern that starts with one needs a clue.
const beforeRegex =
  /(?<=[(,=:] ?|\b(?:contains|find|match|matches|replace|scan|splitBy) )|(?<=[\s[])(?=\/\S)/;
const format =
  /\w+\/[\w.+-]+|(?:avro|binary|csv|dw|excel|flatfile|java|json|multipart|ndjson|properties|protobuf|text|urlencoded|xlsx|xml|yaml)\b/;

const opensInterpolation = rule(/\$\(/, Str.Interpol, push('interpolation'));
const escape = rule(escapeSequence, Str.Escape);
const quoted = (quote: string, token: Token): Rules => [
  rule(re`${quote}`, token, pop),
  opensInterpolation,
  rule(/\$[A-Za-z]\w*/, Str.Interpol),
  escape,
  rule(re`[^${quote}\\$]+|[^]`, token),
];

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      blockComment,
      rule(/%dw +[\d.]+/, Comment.Preproc),
      rule(/%(?:input|output)\b/, Keyword, push('format')),
      rule(/%(?:var|function|namespace|type)\b/, Keyword.Declaration),
      rule(/---/, Punctuation.Indicator),
      rule(/"/, Str.Double, push('doubleQuoted')),
      rule(/'/, Str.Single, push('singleQuoted')),
      rule(/`[^`\n]*`/, Str.Backtick),
      rule(/\|(?:[+-]?\d|-?P)[\w:.+/[\]-]*\|/, Literal.Date),
      rule(/https?:\/\/\S+/, Str.Other),
      rule(re`(?=/)${beforeRegex}/(?:[^/\\\n]|\\.)+/`, Str.Regex),
      rule(/\d+(?:\.\d+(?:[eE][+-]?\d+)?|[eE][+-]?\d+)/, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(/\$+/, Variable),
      rule(/@[A-Z]\w*/, Name.Decorator),
      rule(re`(${identifier})(::)`, [Name.Namespace, Punctuation]),
      rule(re`(?<=[.@*^#])${identifier}`, Name),
      rule(re`${identifier}(?=\??:)`, Name.Attribute),
      rule(re`${identifier}(?=\()`, words(known, Name.Function)),
      rule(re`(?=[A-Z])${identifier}`, Name.Class),
      rule(identifier, words(known, Name)),
      rule(/[-+*/<>=!~?|&]/, Operator),
      strayMark,
    ],
    format: declaredName(Str.Other, re`(?:\w+ +)?${format}`),
    functionName: declaredName(Name.Function),
    ...parenthesizedCode(),
    doubleQuoted: quoted('"', Str.Double),
    singleQuoted: quoted("'", Str.Single),
  },
});
