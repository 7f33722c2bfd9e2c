import {
  Comment,
  Keyword,
  Name,
  Punctuation,
  Str,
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
import { blockComment, nestedComment, slashComment } from './common/comments.ts';
import {
  charLiteral,
  escapeSequence,
  numbers,
  strayMark,
  whiteSpace,
} from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'D',
  aliases: ['dlang'],
  filenames: ['*.d', '*.di'],
  mimetypes: ['application/x-dsrc', 'text/x-dsrc'],
  interpreters: ['rdmd', 'dub'],
  signature: /^import std\.(?:stdio|algorithm|conv|range)\b/m,
};

const keywords: WordList[] = [
  [
    Keyword,
    `abstract alias align asm assert auto break case cast catch class const continue debug default
    delegate delete deprecated do else enum export extern final finally for foreach foreach_reverse
    function goto if immutable import in inout interface invariant is lazy macro mixin module new
    nothrow out override package pragma private protected public pure ref return scope shared static
    struct super switch synchronized template this throw try typeid typeof union unittest version
    while with __gshared __parameters __rvalue __traits __vector`,
  ],
  [
    Keyword.Type,
    `bool byte cdouble cent cfloat char creal dchar double float idouble ifloat int ireal long real
    short ubyte ucent uint ulong ushort void wchar`,
  ],
  [Keyword.Constant, 'true false null'],
  [
    Keyword.Pseudo,
    `__DATE__ __EOF__ __FILE__ __FILE_FULL_PATH__ __FUNCTION__ __LINE__ __MODULE__
    __PRETTY_FUNCTION__ __TIME__ __TIMESTAMP__ __VENDOR__ __VERSION__`,
  ],
  [Name.Builtin, 'dstring noreturn ptrdiff_t size_t string wstring'],
];

const interpolation = rule(/\$\(/, Str.Interpol, push('interpolation'));

/** The length of the `q"(…)"` at `start`, in which only that kind of bracket nests. */
function balancedLength(text: string, start: number, open: string): number {
  const close = ')]}>'['([{<'.indexOf(open)];
  let end = start + 3;
  for (let depth = 1; depth > 0 && end < text.length; end++) {
    if (text[end] === open) depth++;
    else if (text[end] === close) depth--;
  }
  return end - start + (text[end] === '"' ? 1 : 0);
}

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      blockComment,
      rule(/\/\+/, Comment.Multiline, push('comment')),
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      rule(/#line\b.*/, Comment.Special),
      rule(/[rx]"[^"]*(?:"[cwd]?)?|`[^`]*(?:`[cwd]?)?/, Str),
      rule(/q"([([{<])/, ([, open], context) => {
        context.emit(Str, balancedLength(context.text, context.position, open));
      }),
      rule(re`q"(${identifier})\n[^]*?(?:^\1"[cwd]?|(?![^]))`, Str),
      rule(/q"([^\w\s])[^]*?(?:\1"[cwd]?|(?![^]))/, Str),
      rule(/i?q\{/, Str, push('tokens')),
      rule(/i"/, Str, push('interpolated')),
      rule(/i`/, Str, push('rawInterpolated')),
      rule(/"/, Str, push('string')),
      rule(charLiteral, Str.Char),
      rule(/\.\.\.?/, Punctuation),
      numbers({
        leadingPoint: true,
        afterPoint: /(?![.A-Za-z_])/,
        floatSuffix: /[fFi]|Li/,
        octal: false,
      }),
      rule(re`@${identifier}`, Name.Decorator),
      rule(identifier, words(keywords, Name)),
      strayMark,
    ],
    string: [rule(/"[cwd]?/, Str, pop), rule(/\\&\w+;/, Str.Escape), include('stringText')],
    stringText: [rule(escapeSequence, Str.Escape), rule(/[^"\\$]+|[^]/, Str)],
    interpolated: [interpolation, include('string')],
    rawInterpolated: [interpolation, rule(/`/, Str, pop), rule(/[^`$]+|\$/, Str)],
    interpolation: [rule(/\)/, Str.Interpol, pop), include('nesting')],
    nesting: [rule(/\(/, Punctuation, push('parentheses')), include('root')],
    parentheses: [rule(/\)/, Punctuation, pop), include('nesting')],
    // A token string holds D tokens, to be mixed in as code.
    tokens: [rule(/\}/, Str, pop), include('block')],
    block: [rule(/\{/, Punctuation, push('braces')), include('root')],
    braces: [rule(/\}/, Punctuation, pop), include('block')],
    comment: nestedComment('comment', /\/\+/, /\+\//),
  },
});
