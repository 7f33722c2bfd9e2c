import {
  Keyword,
  Literal,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  anyCaseWords,
  include,
  lexer,
  pop,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { identifier } from './common/identifiers.ts';
import { declared } from './common/jvm-syntax.ts';

export const meta: Meta = {
  title: 'Apex',
  filenames: ['*.cls', '*.trigger', '*.apex'],
  mimetypes: ['text/x-apex'],
  signature: /^(?:public|global) (?:with|without|inherited) sharing class /m,
};

const constants: WordList = [Keyword.Constant, 'true false null'];

const keywords: WordList[] = [
  [Keyword.Declaration, 'class interface enum', push('className')],
  [
    Keyword.Declaration,
    `abstract extends final global implements override private protected public static super
    testmethod transient virtual webservice`,
  ],
  [
    Keyword,
    `break catch continue delete do else finally for if insert instanceof merge new return this
    throw try undelete update upsert when while`,
  ],
  [Keyword.Type, 'blob boolean decimal double int integer long void'],
  constants,
];

const queryWords = `above above_or_below all and asc at below by category cube data desc division
  else end excludes fields find first for from group having in includes last like limit metadata
  network not nulls offset or order reference returning rollup rows scope security_enforced select
  snippet system_mode then tracking typeof update user_mode using view viewstat when where with`;

const dates = re`(?:last|next)_n_\w+|n_\w+_ago|(?:last|this|next)_(?:week|month|90_days|(?:fiscal_)?(?:quarter|year))|yesterday|today|tomorrow`;

const stringText = [rule(/\\(?:u[\da-f]{4}|.)/i, Str.Escape), rule(/[^'\\\n]+|[^]/, Str.Double)];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      slashComment,
      blockComment,
      rule(/'''(?=\n)/, Str.Double, push('longString')),
      rule(/'/, Str.Double, push('string')),
      rule(/"(?:[^"\\\n]|\\.)*"?/, Str.Double),
      rule(/\d*\.\d+(?:e[+-]?\d+)?d?|\d+d\b/i, Num.Float),
      rule(/\d+l?/i, Num.Integer),
      rule(re`@${identifier}`, Name.Decorator),
      rule(/\[(?=\s*(?:select|find)\s)/i, Punctuation, push('query')),
      rule(/(?:with|without|inherited) +sharing\b|trigger(?= +\w+ +on\b)/i, Keyword.Declaration),
      rule(/switch +on\b|(?:before|after)(?= +(?:insert|update|delete|undelete)\b)/i, Keyword),
      rule(/[gs]et(?= *[;{])|on(?= +\w+ *\()|as +(?:user|system)\b/i, Keyword),
      rule(re`(?<=\.)${identifier}(?=\()`, Name.Function),
      rule(re`(?<=\.)${identifier}`, Name.Property),
      rule(re`${identifier}(?=\()`, anyCaseWords(keywords, Name.Function)),
      rule(identifier, anyCaseWords(keywords, Name)),
      rule(/[-+*%&|^~<>=!?]+|[./]/, Operator),
      rule(/[()[\]{},:;@#$`\\…]/, Punctuation),
    ],
    query: [
      rule(/\]|;/, Punctuation, pop),
      rule(/\[/, Punctuation, push('query')),
      rule(/\d{4}-\d\d-\d\d(?:T[\d:.]+(?:Z|[+-][\d:]+))?/, Literal.Date),
      rule(re`${dates}${/\b/i}`, Name.Constant),
      rule(
        re`(?<![.:])${identifier}\b(?![(.])`,
        anyCaseWords([[Keyword, queryWords], constants], Name),
      ),
      include('root'),
    ],
    className: declared(Name.Class, identifier),
    string: [rule(/'|$/, Str.Double, pop), stringText],
    longString: [rule(/'''/, Str.Double, pop), stringText],
  },
});
