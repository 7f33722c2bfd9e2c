import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Variable,
  include,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment, slashComment } from './common/comments.ts';
import {
  anyOf,
  declaredName,
  escapeSequence,
  lineString,
  numbers,
  strayMark,
  whiteSpace,
} from './common/curly-syntax.ts';
import { hashedString, openHashed } from './common/hashed-strings.ts';
import { identifier, wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Swift',
  filenames: ['*.swift', '*.swiftinterface'],
  mimetypes: ['text/x-swift'],
  interpreters: ['swift'],
  signature: /^import (?:Foundation|SwiftUI|UIKit|AppKit)$/m,
};

const keywords: WordList[] = [
  [Keyword.Declaration, 'func', push('functionName')],
  [Keyword, 'let var', push('variableName')],
  [
    Keyword,
    `as await break case catch continue default defer do else fallthrough for guard if in inout is
    operator repeat rethrows return self Self super switch throw throws try where while`,
  ],
  [
    Keyword.Declaration,
    `associatedtype class deinit enum extension fileprivate import init internal precedencegroup
    private protocol public static struct subscript typealias`,
  ],
  [Keyword.Constant, 'true false nil'],
];

const modifier = anyOf(`actor convenience distributed dynamic final indirect infix lazy macro
  mutating nonisolated nonmutating open optional override package postfix prefix required unowned
  unsafe weak`);
const specifier = /any|async|borrowing|consume|consuming|copy|discard|each|isolated|sending|some/;
const accessor =
  /(?:get|set|willSet|didSet)(?=\s*(?:[{}]|\(\w+\) *\{)| +(?:[gs]et|async|throws)\b)/;
const beforeWord = re`(?= +(?!(?:in|is|as|else|where)\b)[A-Za-z_@${wide}])`;
const name = re`${identifier}|\x60[^\x60\n]+\x60`;

const keywordLabel = anyOf(`as case catch class continue default defer do else enum extension for
  func if import in init internal is operator private protocol public repeat return static struct
  subscript switch throw throws where while`);

// A bare regex stands only where an operand can, and has no space just inside either slash.
const operandStart =
  /(?<=(?:^|[=([{,:;?!&|]|\b(?:return|case|in|try|where))[ \t]*)(?<![\w)\]][?!]+)/;
const bareRegex = /(?<!\\)\/(?![\s),])(?:[^/\\\n]|\\.){1,200}(?<! )\/(?![/*])/;

const interpolation = rule(/\\\(/, Str.Interpol, push('interpolation'));

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      rule(/"""/, Str, push('longString')),
      rule(/"/, Str, push('string')),
      rule(/(?<!#)(#+)("""(?=[ \t]*$)|")/, openHashed),
      rule(/(?<!#)(#+)\/(?:\n[^]*?(?:\/\1|(?![^]))|.*?(?:\/\1|$))/, Str.Regex),
      rule(re`${operandStart}${bareRegex}`, Str.Regex),
      rule(/#(?:if|elseif|else|endif)\b(?:[^\n/]|\/(?![/*]))*/, Comment.Preproc),
      // Xcode's placeholder.
      rule(/<#[^#\n]*#>/, Name),
      rule(re`#${identifier}`, Keyword),
      rule(re`@${identifier}`, Keyword.Declaration),
      rule(re`\$[\w${wide}]+`, Variable),
      rule(/\.\.[.<]/, Operator),
      rule(/\.(?=\w)/, Operator, push('member')),
      numbers(),
      rule(
        re`${modifier}${beforeWord}|(?:nonisolated|unowned)(?=\((?:un|safe|nonsending))`,
        Keyword.Declaration,
      ),
      rule(re`${specifier}${beforeWord}|async(?=\s*(?:->|[{;]|$))`, Keyword),
      rule(re`${accessor}|(?<=(?:private|internal|package|public)\()set\b`, Keyword.Declaration),
      rule(/(?<=\[\w{1,20} )of(?= )/, Keyword),
      // Any keyword but these may label an argument.
      rule(re`(?<=[(,] ?)(?!(?:self|true|false|nil)\b)${identifier}(?=:)`, Variable),
      rule(re`${keywordLabel}(?=:| +[a-z_]\w*: )(?<=[(,]\s{0,80}[a-z]+)`, Variable),
      rule(re`(?=[A-Z])${identifier}`, words(keywords, Keyword.Type)),
      rule(re`${name}(?=\()`, words(keywords, Name.Function)),
      rule(name, words(keywords, Name)),
      rule(/[-+*%&|^~!<>=]+|\/=?/, Operator),
      strayMark,
    ],
    // In `pair.0.1` the digits are two indexes and not a float.
    member: [
      rule(/\d+/, Num.Integer, pop),
      rule(re`(?=[A-Z])${identifier}`, Keyword.Type, pop),
      rule(
        re`${identifier}(?=\(| \{ (?:\$\d|\w+ in ))`,
        words([[Keyword.Declaration, 'init']], Name.Function),
        pop,
      ),
      rule(identifier, words([[Keyword, 'self']], Name), pop),
    ],
    functionName: declaredName(Name.Function, name),
    variableName: declaredName(Variable, re`(?!self\b)${name}`),
    string: [interpolation, lineString('"')],
    longString: [
      rule(/"""/, Str, pop),
      interpolation,
      rule(escapeSequence, Str.Escape),
      rule(/[^"\\]+|[^]/, Str),
    ],
    hashedString,
    interpolation: [rule(/\)/, Str.Interpol, pop), include('nesting')],
    nesting: [rule(/\(/, Punctuation, push('parentheses')), include('root')],
    parentheses: [rule(/\)/, Punctuation, pop), include('nesting')],
    comment: nestedComment('comment', /\/\*/, /\*\//),
  },
});
