import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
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
  type Transition,
  type WordList,
} from '../src/engine/vocabulary.ts';
import xpath, { infixRules, infixWords, localName, name, trivia } from './xpath.ts';

export const meta: Meta = {
  title: 'XQuery',
  aliases: ['xq', 'xql', 'xqm', 'xqy'],
  filenames: ['*.xquery', '*.xq', '*.xqm', '*.xql', '*.xqy'],
  mimetypes: ['application/xquery', 'text/xquery'],
  signature: /^xquery version ["']/m,
};

const clauseWords: WordList[] = [
  [Keyword, 'declare import', goto('prolog')],
  // Another keyword follows each of these.
  [
    Keyword,
    `allowing ascending default descending empty end external first greatest group last least only
    order sliding stable start tumbling`,
    goto('afterValue'),
  ],
  [
    Keyword,
    `after before by case catch collation count encoding finally into modify next previous when
    where while window with`,
  ],
  ...infixWords,
];

const prologWords = `at base-uri boundary-space collation construction context copy-namespaces
  decimal-format decimal-separator default digit element empty encoding exponent-separator external function
  greatest grouping-separator infinity inherit item least minus-sign module namespace NaN no-inherit
  no-preserve option order ordered ordering pattern-separator per-mille percent preserve private
  revalidation schema strip unordered updating variable version zero-digit`;

const enclosed = rule(/\{/, Punctuation, push('enclosed'));
const escapes = [rule(/\{\{|\}\}/, Str.Escape), rule(/&#?\w+;/, Name.Entity)];

const constructors = (after?: Transition): Rules => [
  rule(/<!--[^]*?(?:-->|(?![^]))/, Comment, after),
  rule(/<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>/, Comment.Preproc, after),
  rule(re`<${name}`, Name.Tag, push(...(after?.push ?? []), 'startTag')),
];

const quoted = (quote: string): Rules => [
  rule(re`${quote}${quote}`, Str.Escape),
  rule(re`${quote}`, Str, pop),
  escapes,
  enclosed,
  rule(/[^"'{}&]+|[^]/, Str),
];

const computed = /attribute|element|namespace|processing-instruction/;

export default derive(xpath, {
  states: {
    expression: [
      rule(/\(#[^]*?#\)/, Comment.Preproc),
      constructors(push('afterValue')),
      rule(/``\[/, Str, push('afterValue', 'stringConstructor')),
      rule(/\{/, Punctuation, push('afterValue', 'enclosed')),
      rule(re`%${name}`, Keyword.Declaration),
      xpath.states.expression,
    ],
    prefixWords: [
      rule(/(?<![/:])(?:declare|import|module|xquery)(?=\s+[%a-z])/, Keyword, push('prolog')),
      rule(
        /for(?=\s+(?:sliding|tumbling)\s)|(?:group|order)(?=\s+by\s)/,
        Keyword,
        push('afterValue'),
      ),
      rule(re`(${computed})([ \t\n]+)(${name})(?=[ \t\n]*\{)`, [Keyword, Text, Name.Tag]),
      rule(
        re`(?:${computed}|comment|document|ordered|text|try|unordered|validate)(?=\s*\{)`,
        Keyword,
      ),
      rule(re`validate\s+(?:lax|strict|type)\b|(?:type)?switch(?=\s*\()`, Keyword),
      rule(
        /(?:case|copy|where)(?=\s+\$)|(?:delete|insert|rename|replace(?: +value +of)?) +nodes?(?=\s)/,
        Keyword,
      ),
      xpath.states.prefixWords,
    ],
    afterValue: [
      // Examples list one constructor after another, with no comma.
      rule(/\n[ \t]*(?=<[A-Za-z])/, Text, pop),
      rule(/as +(?:first|last) +into\b/, Keyword, pop),
      infixRules(clauseWords),
    ],
    prolog: [
      trivia,
      rule(re`(namespace)(\s+)(${localName})`, [Keyword, Text, Name.Namespace]),
      rule(re`%${name}`, Keyword.Declaration),
      rule(/\((?=["'\d])/, Punctuation, push('typeArguments')),
      rule(/as(?=\s)/, Keyword, goto('type')),
      rule(re`${name}(?=[ \t\n]*\((?!:))`, Name.Function, pop),
      rule(name, words([[Keyword, prologWords]], Name.Tag)),
      rule(/[=,]/, Operator),
      rule(/"[^"\n]*"|'[^'\n]*'/, Str),
      otherwise(pop),
    ],
    enclosed: [rule(/\}/, Punctuation, pop), include('expression')],
    startTag: [
      rule(/\s+/, Text),
      rule(/\/>/, Name.Tag, pop),
      rule(/>/, Name.Tag, goto('content')),
      rule(re`${name}=?|=`, Name.Attribute),
      rule(/"/, Str, push('doubleQuotedValue')),
      rule(/'/, Str, push('singleQuotedValue')),
      otherwise(pop),
    ],
    doubleQuotedValue: quoted('"'),
    singleQuotedValue: quoted("'"),
    content: [
      rule(re`</${name}[ \t\n]*>`, Name.Tag, pop),
      constructors(),
      escapes,
      enclosed,
      rule(/[^<{}&]+|[^]/, Text),
    ],
    stringConstructor: [
      rule(/\]``/, Str, pop),
      rule(/`\{/, Punctuation, push('stringField')),
      rule(/[^`\]]+|[^]/, Str),
    ],
    stringField: [rule(/\}`/, Punctuation, pop), include('expression')],
  },
});
