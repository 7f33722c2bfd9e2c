import {
  Comment,
  Keyword,
  Name,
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
import { blockComment, slashComment } from './common/comments.ts';
import {
  declaredName,
  escapeSequence,
  longString,
  numbers,
  strayMark,
  whiteSpace,
} from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Haxe',
  aliases: ['hx', 'hxsl'],
  filenames: ['*.hx', '*.hxsl'],
  mimetypes: ['text/haxe', 'text/x-haxe', 'text/x-hx'],
  interpreters: ['haxe'],
};

const keywords: WordList[] = [
  [Keyword, 'function', push('functionName')],
  [Keyword.Namespace, 'import package using', push('path')],
  [
    Keyword.Declaration,
    `abstract class dynamic enum extends extern final implements inline interface overload override
    private public static typedef var`,
  ],
  [
    Keyword,
    `break case cast catch continue default do else for if in macro new operator return super switch
    this throw try untyped while`,
  ],
  [Keyword.Reserved, 'trace'],
  [Keyword.Constant, 'true false null'],
  [Name.Builtin, 'Any Array Bool Class Dynamic EReg Float Int Map Math Null Std String UInt Void'],
];

const flag = /[\w.]+|\((?:[^()\n]|\((?:[^()\n]|\([^()\n]*\))*\))*\)/;

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      blockComment,
      // Code may follow a condition on the same line.
      rule(re`#(?:if|elseif)\b(?: *!*${flag})?|#\w+`, Comment.Preproc),
      rule(/"/, Str.Double, push('double')),
      rule(/'/, Str.Single, push('single')),
      rule(/~\/(?:[^/\\\n]|\\.)*\/?[gimsu]*/, Str.Regex),
      rule(/@:?[\w.]+/, Name.Decorator),
      rule(/\.\.\./, Operator),
      numbers({ leadingPoint: true, afterPoint: /(?![.A-Za-z_])/, floatSuffix: /f/, octal: false }),
      rule(/(?<=[\w)>] )(?:as|from|is|to)(?= +[A-Z])/, Keyword),
      rule(re`\$${identifier}`, Variable),
      rule(identifier, words(keywords, Name)),
      rule(/[-+*%&|^!<>=?]+|~|\/=?/, Operator),
      strayMark,
    ],
    functionName: declaredName(Name.Function, re`(?!new\b)${identifier}`),
    path: declaredName(Name.Namespace, re`${identifier}(?:\.(?:${identifier}|\*))*`),
    double: longString('"', Str.Double),
    single: [
      rule(/'/, Str.Single, pop),
      rule(re`\$\$|${escapeSequence}`, Str.Escape),
      rule(/\$\{/, Str.Interpol, push('interpolation')),
      rule(re`\$${identifier}`, Str.Interpol),
      rule(/[^'\\$]+|[^]/, Str.Single),
    ],
    interpolation: [rule(/\}/, Str.Interpol, pop), include('nesting')],
    nesting: [rule(/\{/, Punctuation, push('braces')), include('root')],
    braces: [rule(/\}/, Punctuation, pop), include('nesting')],
  },
});
