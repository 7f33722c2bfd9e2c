import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  goto,
  include,
  lexer,
  otherwise,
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
import { wide } from './common/identifiers.ts';
import { assignedFunction, memberStates } from './common/javascript-members.ts';
import { jsxStates } from './common/jsx.ts';
import { typeName } from './common/names-by-shape.ts';

export const meta: Meta = {
  title: 'JavaScript',
  aliases: ['js', 'cjs', 'mjs', 'jsm', 'node', 'ecmascript', 'jsonp'],
  filenames: ['*.cjs', '*.js', '*.mjs', '*.jsm', '*.es6', 'Jakefile'],
  mimetypes: [
    'application/javascript',
    'application/x-javascript',
    'text/javascript',
    'text/x-javascript',
    'application/ecmascript',
    'text/ecmascript',
  ],
  interpreters: ['node', 'nodejs', 'qjs', 'rhino', 'gjs', 'zx'],
  signature: /^(?:(?:const|let|var) [\w$]+ = require\(['"]|module\.exports = )/m,
};

const values: WordList[] = [
  [Keyword, 'this'],
  [Keyword.Constant, 'true false null undefined NaN Infinity'],
];

export const keywords: WordList[] = [
  ...values,
  [Keyword.Declaration, 'function', push('functionName')],
  [Keyword.Declaration, 'class', push('classHead', 'className')],
  [Keyword.Declaration, 'extends', push('className')],
  [Keyword.Declaration, 'const let var', push('binding')],
  [Keyword, 'case', push('caseLabel', 'branch')],
  [Keyword, 'do else', push('statement')],
  [
    Keyword,
    'await default delete export import in instanceof new return throw typeof yield',
    push('operand'),
  ],
  [Keyword, 'break catch continue debugger finally for if static super switch try while with'],
  // It is far more often a type, which ends a line or comes before a body, than an operator.
  [Keyword, 'void'],
  [Keyword.Reserved, 'enum'],
];

export const builtins = `AggregateError Array ArrayBuffer AsyncDisposableStack Atomics BigInt
  BigInt64Array BigUint64Array Boolean DataView Date DisposableStack Error EvalError
  FinalizationRegistry Float16Array Float32Array Float64Array Function Int16Array Int32Array
  Int8Array Intl Iterator JSON Map Math Number Object Promise Proxy RangeError ReferenceError
  Reflect RegExp Set SharedArrayBuffer String SuppressedError Symbol SyntaxError Temporal TypeError
  URIError Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakRef WeakSet decodeURI
  decodeURIComponent document encodeURI encodeURIComponent eval global globalThis isFinite isNaN
  navigator parseFloat parseInt self window`;

const unicodeEscape = /\\u(?:[\da-fA-F]{4}|\{[\da-fA-F]+\})/;
export const letter = re`[A-Za-z_$${wide}]`;
export const name = re`(?:${letter}|${unicodeEscape})(?:[\w$${wide}]|${unicodeEscape})*`;
/** Follows a contextual keyword: a name, where only an operator could follow a variable. */
export const beforeName = re`[ \t]+(?!(?:as|in|instanceof|of|satisfies)\s|from ['"])${letter}`;
export const beforeMember = re`${beforeName}|[ \t]+[[#*'"]`;

/** The rules for names that follow no dot. */
export function names(lists: WordList[], predefined: string): Rules {
  const known = [...lists, [Name.Builtin, predefined] as const];
  return [
    rule(re`(?=[A-Z])${name}(?=\()`, words(lists, Name.Class)),
    rule(typeName, words(known, Name.Class)),
    rule(re`${name}(?=[(\x60])`, words(known, Name.Function)),
    rule(name, words(known, Name.Other)),
  ];
}

/** The rule for a name before a colon outside any object: a parameter, or a fragment's key. */
export const looseKey = (token: Token, colon = /:/): Rules => [
  rule(re`(?<=[\s{,(;]|^)${name}(?=${colon.source})`, words(values, token)),
];

const escape = rule(re`${unicodeEscape}|\\(?:x[\da-fA-F]{2}|[0-7]{1,3}|[^])?`, Str.Escape);
const quoted = (quote: string, token: Token): Rules => [
  rule(re`[^${quote}\\\n]+`, token),
  rule(re`${quote}|(?=\n)`, Str.Delimiter, pop),
  escape,
];

const digits = /\d[\d_]*/;
const exponent = re`[eE][+-]?${digits}`;
const regexTail = /(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.)*\])+\/[a-z]*/;
const regex = re`/${regexTail}`;
const operator = /\?\?=?|[-+*%&|^~!=>]+|<[<=]*|\/=?/;

const space = rule(/\s+/, Text);
// Comments are states because a template tag may cut one in two.
const trivia = [
  space,
  rule(/\/\//, Comment.Single, push('lineComment')),
  rule(/\/\*/, Comment.Multiline, push('blockComment')),
];
/** After these signs an operand is due, so a brace opens an object and not a block. */
const objectAhead = rule(/(?:(?<=[=(,:[?|&<])\s*|(?<=\{))(?=\{)/, Text, push('operand'));
const condition = /(?<![\w$.])(?:for|if|while|with) ?\((?:[^()]|\([^()]*\)){0,200}\)/;

export default lexer({
  states: {
    root: [rule(/(?<![^])#!.*/, Comment.Hashbang), include('nesting')],
    trivia,
    expression: [
      // `/` and `<` are operators after a value, and open a literal anywhere else. Deciding only
      // where one of them comes next spares every other token a change of state.
      rule(re`(?<=[\w$)\]'"\x60${wide}])\s*(?=[/<])`, Text, push('afterValue')),
      space,
      rule(/(?=[/<])/, Text, push('operand')),
      include('properties'),
      rule(/default(?=:)/, Keyword, push('caseLabel')),
      rule(re`${name}(?=:\s*(?:(?:for|while|switch) ?\(|do ?\{))`, Name.Label),
      include('keys'),
      include('contextualKeywords'),
      include('names'),
      include('strings'),
      rule(/0[xX][\da-fA-F_]+n?/, Num.Hex),
      rule(/0[bB][01_]+n?/, Num.Bin),
      rule(/0[oO][0-7_]+n?|0[0-7]+\b/, Num.Oct),
      rule(/\d+\.(?= *\/)/, Num.Float, push('afterValue')),
      rule(re`(?:${digits}\.[\d_]*|\.${digits})${exponent}?|${digits}${exponent}`, Num.Float),
      rule(re`${digits}n?`, Num.Integer),
      rule(/(?:\+\+|--|(?<=[\w)\]])!)(?=\s*[/<])/, Operator, push('afterValue')),
      rule(operator, Operator),
      rule(/\.\.\./, Punctuation, push('spread')),
      rule(/(?<=[\w)\]?])\.(?=\s)/, Punctuation, push('wrappedProperty')),
      rule(/\?(?=\s)/, Punctuation, push('branch')),
      rule(re`#${name}(?=\()`, Name.Function),
      rule(re`#${name}`, Name.Other),
      rule(re`@${name}(?:\.${name})*`, Name.Decorator),
      include('punctuation'),
    ],
    properties: [
      rule(re`(?<=\.)#?${name}(?=[(\x60])`, Name.Function),
      rule(re`(?<=\.)${name}`, Name.Other),
    ],
    // A dot that ends a line may end a sentence instead, so the next word must go on as a name does.
    wrappedProperty: [
      space,
      rule(re`${name}(?=\()`, Name.Function, pop),
      rule(re`${name}(?=[.,)[])`, Name.Other, pop),
      otherwise(pop),
    ],
    keys: looseKey(Name.Attribute),
    modifiers: [rule(re`(?:get|set|accessor)(?=${beforeMember})`, Keyword.Declaration)],
    contextualKeywords: [
      rule(re`async(?=${beforeMember}|[ \t]*[(<*#])`, Keyword, push('operand')),
      rule(re`of(?=${beforeName}|[ \t]+[[({'"\x60\d]|[ \t]+/\S)`, Keyword, push('operand')),
      rule(/of(?=[["'`/])(?<=\((?:const|let|var)[ [{][^;()]{1,80}of)/, Keyword, push('operand')),
      include('modifiers'),
      rule(re`using(?=${beforeName})`, Keyword.Declaration),
      rule(re`from(?=\s*['"])|as(?=${beforeName}| ['"])`, Keyword),
      rule(/defer(?= \*)|source(?= [\w$]+ from\b)/, Keyword),
      rule(
        re`(?:implements|interface|package|private|protected|public)(?=${beforeName})`,
        Keyword.Reserved,
      ),
    ],
    names: names(keywords, builtins),
    punctuation: [rule(/[()[\],;]+|[{}.:?@#\\…]/, Punctuation)],
    afterValue: [
      trivia,
      // A statement may begin with a pattern: after `if (…)`, or in a list of examples.
      rule(re`/(?<=${condition}\s{0,40}/)${regexTail}`, Str.Regex),
      rule(re`(?=/\S)${regex}(?=\.(?:test|exec)\()|^(?=/\S)${regex}(?=;? *(?://|$))`, Str.Regex),
      rule(/^(?=<[A-Za-z>!])/, Text, goto('operand')),
      rule(/<[<=]*|\/=?/, Operator, pop),
      otherwise(pop),
    ],
    operand: [
      trivia,
      rule(/\{/, Punctuation, goto('object')),
      rule(/<!--.*/, Comment.Single),
      // `}` and `>` may end a value. A pattern that begins a statement would have a member.
      rule(re`/(?<=(?:\}|[^=]>|^>) ?/)(?!${regexTail}\.)`, Operator, pop),
      rule(regex, Str.Regex, goto('afterValue')),
      include('element'),
      rule(/<[<=]*|\/=?/, Operator, pop),
      otherwise(pop),
    ],
    statement: [rule(/\{/, Punctuation, goto('braces')), include('operand')],
    caseLabel: [
      rule(/:/, Punctuation, goto('statement')),
      rule(/$|(?=\})/, Text, pop),
      include('nesting'),
    ],
    binding: [
      rule(/[ \t]+/, Text),
      rule(/\{/, Punctuation, goto('object')),
      rule(re`${name}(?=${assignedFunction})`, Name.Function, pop),
      otherwise(pop),
    ],
    // After `case` or `?`, a colon does not make a key.
    branch: [
      space,
      rule(re`${name}(?=:)`, words(values, Name.Other), pop),
      otherwise(goto('operand')),
    ],
    // The last dot of `...` does not make a member.
    spread: [
      rule(/(?<!\.)|(?![A-Za-z])/, Text, pop),
      include('contextualKeywords'),
      include('names'),
    ],
    functionName: [space, rule(/\*/, Operator), rule(name, Name.Function, pop), otherwise(pop)],
    className: [
      rule(/[ \t]+/, Text),
      rule(re`(?![a-z])${name}|(?<=class )${name}(?= +(?:\{|extends ))`, Name.Class, pop),
      otherwise(pop),
    ],
    classHead: [
      objectAhead,
      rule(/(?<!extends )\{/, Punctuation, goto('classBody')),
      rule(/(?=[;}'"])|[ \t]*\n[ \t]*\n/, Text, pop),
      include('nesting'),
    ],
    lineComment: [rule(/.+/, Comment.Single), rule(/[^]/, Text, pop)],
    blockComment: [rule(/[^]*?\*\//, Comment.Multiline, pop), rule(/[^]+/, Comment.Multiline)],
    strings: [
      rule(/"/, Str.Delimiter, push('doubleQuoted')),
      rule(/'/, Str.Delimiter, push('singleQuoted')),
      rule(/`/, Str.Double, push('template')),
    ],
    doubleQuoted: quoted('"', Str.Double),
    singleQuoted: quoted("'", Str.Single),
    template: [
      rule(/`/, Str.Double, pop),
      rule(/\$\{/, Str.Interpol, push('interpolation')),
      escape,
      rule(/[^`\\$]+|\$/, Str.Double),
    ],
    interpolation: [rule(/\}/, Str.Interpol, pop), include('nesting')],
    nesting: [
      objectAhead,
      // A fragment, or a comment before the brace, leaves only the first key to go by.
      rule(re`\{(?=[ \t\n]*(?!default:)${name}: )`, Punctuation, push('object')),
      rule(/\{/, Punctuation, push('braces')),
      include('expression'),
    ],
    braces: [rule(/\}/, Punctuation, pop), include('nesting')],
    ...memberStates,
    ...jsxStates,
  },
});
