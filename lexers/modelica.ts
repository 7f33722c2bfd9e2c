import {
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Text,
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
  [Keyword.Reserved, 'constrainedby extends', push('className')],
  [Keyword.Reserved, 'import within', push('packageName')],
  [
    Keyword.Reserved,
    `algorithm annotation break connect constant der discrete each else elseif elsewhen
    encapsulated enumeration equation expandable external final flow for if impure in initial
    inner input loop operator outer output parameter partial protected public pure redeclare replaceable
    return stream then when while`,
  ],
  [Keyword.Constant, 'true false'],
  [Operator.Word, 'and not or'],
  [Keyword.Type, 'AssertionLevel Boolean Clock ExternalObject Integer Real StateSelect String'],
  [Name.Builtin, 'time'],
];

const functions = `abs acos activeState actualStream array asin assert atan atan2 backSample cardinality cat
  ceil change cos cosh cross delay diagonal div edge exp fill firstTick floor getInstanceName hold
  homotopy identity initialState inStream integer interval linspace log log10 matrix max min mod ndims
  noClock noEvent ones outerProduct pre previous product reinit rem sample scalar semiLinear shiftSample
  sign sin sinh size skew smooth spatialDistribution sqrt subSample sum superSample symmetric tan tanh
  terminal terminate ticksInState timeInState transition transpose vector zeros`;

const name = re`${identifier}|'(?:[^'\\\n]|\\.)+'`;

const path = re`${name}(?:\.${name})*`;

// A class, then the name of a component. The parenthesis after that name holds no call.
const declaration = re`((?=[A-Z])${path})([ \t]+)((?!(?:and|annotation|constrainedby|else|elseif|for|if|in|loop|or|then)\b)${name})`;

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
      rule(/(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+/i, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(re`(?<!\.)${declaration}`, [words(keywords, Name.Class), Text, Name]),
      rule(re`${name}(?=\()`, words([...keywords, [Name.Builtin, functions]], Name.Function)),
      rule(name, words(keywords, Name)),
      rule(/\.?[-+*/^]|:=|[<>=]/, Operator),
      strayMark,
    ],
    className: declaredName(Name.Class, re`(?!(?:extends|for|if|when|while)\b)${path}`),
    packageName: declaredName(Name.Namespace, re`${identifier}(?:\.${identifier})*`),
    documentation: [
      rule(/\\(?=")/, Str.Escape),
      rule(until(/\\"/), embed('html', { resume: true })),
    ],
    string: longString('"', Str.Double),
  },
});
