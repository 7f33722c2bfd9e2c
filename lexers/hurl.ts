import {
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  embed,
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Callback,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { hashComment } from './common/comments.ts';
import { anyOf, escapeSequence, strayMark, whiteSpace } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'Hurl',
  filenames: ['*.hurl'],
};

const sections =
  anyOf(`Asserts BasicAuth Captures Cookies Form FormParams Multipart MultipartFormData
  Query QueryStringParams`);

const terms: WordList[] = [
  [
    Keyword,
    `body bytes certificate cookie duration header ip jsonpath md5 redact redirects regex sha256 status
    url variable version xpath`,
  ],
  [
    Name.Builtin,
    `base64Decode base64Encode base64UrlSafeDecode base64UrlSafeEncode count dateFormat daysAfterNow
    daysBeforeNow decode first format htmlEscape htmlUnescape last location nth replace replaceRegex
    split toDate toFloat toHex toInt toString urlDecode urlEncode urlQueryParam utf8Decode utf8Encode`,
  ],
  [
    Operator.Word,
    `contains endsWith exists includes isBoolean isCollection isDate isEmpty isFloat isInteger isIpv4
    isIpv6 isIsoDate isList isNumber isObject isString isUuid matches not startsWith`,
  ],
  [Keyword.Constant, 'true false null'],
];

const lineEnd = rule(/$/, Text, pop);
const gap = rule(/[^\S\n]+/, Text);
const placeholder = rule(/\{\{[^{}\n]*\}\}/, Variable);
const escape = rule(escapeSequence, Str.Escape);
const key = /(?:[\w.@$[\]-]|\{\{[\w .-]+\}\})+/;

const fencedBody: Callback = ([, opening, language, body, closing], context) => {
  context.emit(Str.Backtick, opening.length + language.length);
  context.emit(embed(language.trim() || 'plaintext', { fallback: Str }), body.length);
  context.emit(Str.Backtick, closing.length);
};

export default lexer({
  states: {
    root: [
      whiteSpace,
      hashComment,
      rule(/(HTTP(?:\/[\d.*]+)?)( +)(\d+|\*)/, [Keyword, Text, Num.Integer]),
      rule(/[A-Z]+(?= +[^\s:])/, Keyword, push('text')),
      rule(/\[(?:Asserts|Captures)\]/, Name.Namespace, push('checks')),
      rule(/\[Options\]/, Name.Namespace, push('options')),
      rule(re`\[${sections}\]`, Name.Namespace),
      include('backticks'),
      rule(/(base64|file|hex)(,)([^;]*)/, [Keyword.Type, Punctuation, Str.Other]),
      rule(re`(${key})( *:)`, [Name.Attribute, Punctuation], push('text')),
      rule(/[{[]/, Punctuation, push('json')),
      rule(/<[^]*?(?=^(?:HTTP\b|[A-Z]+ +(?:http|\{\{)|#)|(?![^]))/, embed('xml')),
      include('terms'),
    ],
    backticks: [
      rule(/(```)(\w+\n|)([^]*?)(```|(?![^]))/, fencedBody),
      rule(/`(?:[^`\\\n]|\\.)*`?/, Str.Backtick),
    ],
    options: [
      whiteSpace,
      hashComment,
      rule(/([a-z][\w.-]*)(:)/, [Name.Attribute, Punctuation], push('setting')),
      otherwise(pop),
    ],
    setting: [
      gap,
      rule(/(?:true|false)(?!\S)/, Keyword.Constant),
      rule(/-?\d+(?:ms|[smh])?(?!\S)/, Num.Integer),
      otherwise(goto('text')),
    ],
    text: [lineEnd, gap, hashComment, placeholder, escape, rule(/[^\s#\\{]+|./, Str)],
    checks: [
      rule(/(?=[A-Z]+ |[[{<`]|(?:base64|file|hex),)/, Text, pop),
      whiteSpace,
      hashComment,
      rule(/([\w-]+)(:)/, [Variable, Punctuation]),
      otherwise(push('check')),
    ],
    check: [
      lineEnd,
      gap,
      hashComment,
      rule(/\/(?:[^/\\\n]|\\.)+\//, Str.Regex),
      rule(/(base64|file|hex)(,)([^;\n]*)/, [Keyword.Type, Punctuation, Str.Other]),
      rule(/[=!<>]=?/, Operator),
      include('backticks'),
      include('terms'),
    ],
    json: [
      whiteSpace,
      rule(/[}\]]/, Punctuation, pop),
      placeholder,
      rule(/[{[]/, Punctuation, push('json')),
      rule(/"(?:[^"\\\n]|\\.)*"(?= *:)/, Name.Label),
      include('terms'),
    ],
    terms: [
      placeholder,
      rule(/"/, Str.Double, push('string')),
      rule(/-?\d+(?:\.\d+)?[eE][+-]?\d+|-?\d+\.\d+/, Num.Float),
      rule(/-?\d+/, Num.Integer),
      rule(/\w+/, words(terms, Name)),
      strayMark,
    ],
    string: [rule(/"|$/, Str.Double, pop), placeholder, escape, rule(/[^"\\{\n]+|./, Str.Double)],
  },
});
