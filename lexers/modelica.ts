import {
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  embed,
  lexer,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { declaredName, longString, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';
import { until } from './common/templates.ts';

export const meta: Meta = {
  title: 'Modelica',
  filenames: ['*.mo'],
  mimetypes: ['text/x-modelica'],
};

const keywords: WordList[] = [
  [Keyword.Reserved, 'block class connector function model package record type', push('className')],
  [Keyword.Reserved, 'end', push('className')],
  [Keyword.Reserved, 'import within', push('packageName')],
  [
    Keyword.Reserved,
    `algorithm annotation break connect constant constrainedby der discrete each else elseif elsewhen
    encapsulated enumeration equation expandable extends external final flow for if impure in initial
    inner input loop operator outer output parameter partial protected public pure redeclare replaceable
    return stream then when while`,
  ],
  [Keyword.Constant, 'true false'],
  [Operator.Word, 'and not or'],
  [
    Name.Builtin,
    'AssertionLevel Boolean Clock ExternalObject Integer Real StateSelect String time',
  ],
];

const functions = `abs acos activeState actualStream array asin assert atan atan2 backSample cardinality cat
  ceil change cos cosh cross delay diagonal div edge exp fill firstTick floor getInstanceName hold
  homotopy identity initialState inStream integer interval linspace log log10 matrix max min mod ndims
  noClock noEvent ones outerProduct pre previous product reinit rem sample scalar semiLinear shiftSample
  sign sin sinh size skew smooth spatialDistribution sqrt subSample sum superSample symmetric tan tanh
  terminal terminate ticksInState timeInState transition transpose vector zeros`;

const name = re`${identifier}|'(?:[^'\\\n]|\\.)+'`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      blockComment,
      // Documentation is HTML in a string.
      rule(/(")(\s*<html>(?:[^"\\]|\\[^])*)(")/i, [
        Str.Double,
        embed('modelica', { state: 'documentation' }),
        Str.Double,
      ]),
      rule(/"/, Str.Double, push('string')),
      rule(/\d+(?:\.\d*(?:e[+-]?\d+)?|e[+-]?\d+)/i, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(re`${name}(?=\()`, words([...keywords, [Name.Builtin, functions]], Name)),
      rule(name, words(keywords, Name)),
      rule(/\.?[-+*/^]|:=|[<>=]/, Operator),
      strayMark,
    ],
    className: declaredName(Name.Class, re`(?!(?:extends|for|if|when|while)\b)${name}`),
    packageName: declaredName(Name.Namespace, re`${identifier}(?:\.${identifier})*`),
    documentation: [
      rule(/\\(?=")/, Str.Escape),
      rule(until(/\\"/), embed('html', { resume: true })),
    ],
    string: longString('"', Str.Double),
  },
});
