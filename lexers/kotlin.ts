import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  goto,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type Rules,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { bracedCode } from './common/braced-code.ts';
import { nestedComment, slashComment } from './common/comments.ts';
import { identifier, wide } from './common/identifiers.ts';
import { declared, numbers } from './common/jvm-syntax.ts';

export const meta: Meta = {
  title: 'Kotlin',
  aliases: ['kt', 'kts', 'ktm', 'ktx'],
  filenames: ['*.kt', '*.kts', '*.ktm'],
  mimetypes: ['text/x-kotlin'],
  interpreters: ['kotlin', 'kscript'],
  signature: /^import kotlinx?\.\w|^fun main\(.*\{$/m,
};

const keywords: WordList[] = [
  [Keyword.Declaration, 'class interface object typealias', push('className')],
  [Keyword.Declaration, 'val var', push('propertyName')],
  [Keyword, 'fun', push('functionName')],
  [Keyword, 'package', push('path')],
  [Keyword, 'as break catch continue do else finally for if in is return super this throw try'],
  [Keyword, 'when while'],
  [Keyword.Constant, 'true false null'],
];

const modifiers: WordList[] = [
  [Keyword.Declaration, 'annotation companion data enum inner sealed value'],
  [
    Keyword,
    `abstract actual const expect external final infix inline internal lateinit open operator
    override private protected public suspend tailrec vararg`,
  ],
];

const afterModifier = modifiers
  .flatMap(([, list]) => list.split(/\s+/))
  .concat('class constructor fun interface object typealias val var'.split(' '))
  .join('|');

const basicTypes = 'Boolean Byte Char Double Float Int Long Short';

const quotedName = /`[^`\n]+`/;
const name = re`[A-Za-z_${wide}][\w$${wide}]*|${quotedName}`;
const beforeArguments = /(?=\(| \{|<[A-Z*])/;
const escape = rule(/\\(?:u[\da-fA-F]{4}|.)/, Str.Escape);
const stringText = rule(/[^"\\$\n]+|[^]/, Str);
const lineEnding = rule(/"|$/, Str, pop);
// Quotes before the last three belong to the string.
const rawEnding = rule(/"{3,}/, Str, pop);

const stringStates: Record<string, Rules> = {};

/** The strings whose templates begin with `count` dollar signs, as those of `$$"…"` do with two. */
function strings(count: number, prefix: RegExp): Rules {
  const dollars = '\\$'.repeat(count);
  const inside = [
    rule(re`${dollars}\{`, Str.Interpol, push('interpolation')),
    rule(re`${dollars}(?:${identifier}|${quotedName})`, Str.Interpol),
    stringText,
  ];
  stringStates[`rawString${count}`] = [rawEnding, inside];
  stringStates[`string${count}`] = [lineEnding, escape, inside];
  return [
    rule(re`${prefix}"""`, Str, push(`rawString${count}`)),
    rule(re`${prefix}"`, Str, push(`string${count}`)),
  ];
}

const softKeywords = [
  rule(/import(?=[ \t]+[\w`])/, Keyword, push('path')),
  // A modifier has a declaration or another modifier after it, where a name has an infix call.
  rule(re`[a-z]+(?=[ \t]+(?:@|get\(|set\b|(?:${afterModifier})\b))`, words(modifiers)),
  rule(
    re`(?:by|crossinline|noinline|out|reified|vararg|where)(?=[ \t]+(?!(?:as|in|is|to|else)\b)${name})`,
    Keyword,
  ),
  rule(/suspend(?= [({A-Z])|init(?= *\{)|constructor(?= *\()|companion\b/, Keyword),
  rule(/(?:public|private|protected|internal|override|abstract)(?=[ \t]*$)/, Keyword),
  rule(/get(?=\(\)[ \t]*[={:])|set(?=\([\w :<>?]+\)[ \t]*[={])/, Keyword),
  rule(/(?<=(?:private|protected|internal) )set\b|(?<=: )dynamic\b|context(?=\(\w+:)/, Keyword),
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      slashComment,
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      strings(1, /\$?/),
      strings(2, /\$\$/),
      strings(3, /\$\$\$/),
      rule(/'(?:[^'\\\n]|\\u[\da-fA-F]{4}|\\.)'/, Str.Char),
      numbers(/[uU]L?|L/, /[fF]/),
      rule(re`(?<=\w)@${identifier}`, Name.Label),
      rule(re`@(?:[a-z]+:)?(?:${identifier}(?:\.${identifier})*|(?=\[))`, Name.Decorator),
      rule(re`${identifier}@(?=[\s{]|(?:for|while|do)\b)`, Name.Label),
      rule(/(?<=::)class\b|!i[ns]\b|as\?/, Keyword),
      rule(re`(?<=[.])(?<!\.\.)(?![A-Z])${name}${beforeArguments}`, Name.Function),
      rule(re`(?<=[.])(?<!\.\.)[a-z]+\b(?![$${wide}])`, Name),
      softKeywords,
      rule(re`[A-Z][A-Z\d]*_[A-Z\d_]+\b`, Name.Constant),
      rule(re`[A-Z][\w$${wide}]*`, words([[Keyword.Type, basicTypes]], Name.Class)),
      rule(re`${name}${beforeArguments}`, words(keywords, Name.Function)),
      rule(name, words(keywords, Name)),
      rule(/\.\.[.<]?|::|\?[.:]|[-+*%&|^~<>=!?]+|\//, Operator),
      rule(/[()[\]{},:;.@#$'`\\…]/, Punctuation),
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    className: declared(Name.Class, name),
    propertyName: [
      rule(/[ \t]+/, Text),
      rule(re`${name}(?=[.<])`, Name.Class, pop),
      rule(name, Name.Property, pop),
      otherwise(pop),
    ],
    functionName: [
      rule(/[ \t]+/, Text),
      rule(/interface\b/, Keyword.Declaration, goto('className')),
      rule(re`${name}(?=[.<?])`, Name.Class, pop),
      rule(name, Name.Function, pop),
      otherwise(pop),
    ],
    path: declared(Name.Namespace, re`${name}(?:\.${name})*(?:\.\*)?`),
    ...stringStates,
    ...bracedCode(Punctuation),
  },
});
