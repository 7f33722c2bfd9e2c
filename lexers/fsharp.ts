import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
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
  basicTypes,
  capitalised,
  character,
  escape,
  insideString,
  lowerName,
  numbers,
  opensString,
  quotes,
} from './common/ml-syntax.ts';

export const meta: Meta = {
  title: 'F#',
  aliases: ['f#', 'fs', 'fsx', 'fsi'],
  filenames: ['*.fs', '*.fsi', '*.fsx', '*.fsscript'],
  mimetypes: ['application/fsharp-script', 'text/x-fsharp', 'text/x-fsi'],
  interpreters: ['fsharpi', 'fsi'],
  signature: /^\[<EntryPoint>\]|^open (?:System|FSharp)(?:\.\w+)*$/m,
};

const keywords: WordList[] = [
  [
    Keyword,
    `abstract and as assert base begin class const default delegate do done downcast downto elif
    else end exception extern finally fixed for fun function global if in inherit inline interface
    internal lazy let match member module mutable namespace new null of open override private
    public rec return select sig static struct then to try type upcast use val void when while with
    yield`,
  ],
  [Operator.Word, 'asr land lor lsl lsr lxor mod not or'],
  [Keyword.Type, basicTypes],
  [
    Keyword.Type,
    `bigint byte decimal double exn float32 int8 int16 int32 int64 nativeint obj sbyte single uint
    uint8 uint16 uint32 uint64 unativeint`,
  ],
  [Name.Pseudo, 'true false __LINE__ __SOURCE_DIRECTORY__ __SOURCE_FILE__'],
];

const text = rule(/[^"\\{}]+|[^]/, Str.Double);
const holes = [rule(/\{\{|\}\}/, Str.Escape), rule(/\{/, Str.Interpol, push('hole'))];
const tripleEnding = rule(/"""/, Str.Double, pop);
const code = [rule(/\{/, Punctuation, push('braces')), include('root')];

export default lexer({
  states: {
    root: [
      rule(/[^\S\n]+|\n/, Text),
      slashComment,
      rule(/\(\*\)/, Operator),
      rule(/\(\*/, Comment, push('comment')),
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      rule(
        /(?<!\S)#(?:(?:if|elif|else|endif)\b.*|(?:r|I|i|load|nowarn|warnon|line|light|time|help|quit)\b)/,
        Comment.Preproc,
      ),
      rule(/\$\$+"""/, Str.Double, push('doubleBraced')),
      rule(/\$"""/, Str.Double, push('tripleInterpolated')),
      rule(/(?:\$@|@\$)"/, Str.Double, push('verbatimInterpolated')),
      rule(/\$"/, Str.Double, push('interpolated')),
      rule(/"""[^]*?(?:"""|(?![^]))|@"(?:[^"]|"")*(?:"B?)?/, Str.Double),
      opensString,
      rule(re`${character}B`, Str.Char),
      quotes,
      numbers(/u[ylsLn]?|UL|lf|LF|[ylsLnfFmMIQRZNG]/),
      rule(/\(\)|\[\]/, Name.Pseudo),
      rule(/``(?:[^`\n]|`(?!`))+``/, Name),
      rule(/(?:and|do|let|match|return|use|while|yield)!/, Keyword),
      capitalised,
      rule(re`(?<=\.)(?<!\.\.)${lowerName}`, Name),
      rule(lowerName, words(keywords, Name)),
      rule(/\.(?=[A-Za-z_])/, Punctuation),
      // A dollar or an at sign before a quote starts a string.
      rule(/(?:[-!%&*+.:<=>?^|~#]|\/(?!\/))+|@+(?![$"])|\$+|@/, Operator),
      rule(/[()[\]{},;`\\…]/, Punctuation),
    ],
    string: [rule(/"B/, Str.Double, pop), insideString],
    interpolated: [rule(/"/, Str.Double, pop), rule(escape, Str.Escape), holes, text],
    verbatimInterpolated: [rule(/""/, Str.Escape), rule(/"/, Str.Double, pop), holes, text],
    tripleInterpolated: [tripleEnding, holes, text],
    doubleBraced: [tripleEnding, rule(/\{\{(?!\{)/, Str.Interpol, push('doubleHole')), text],
    hole: [rule(/(?:(?<!:):[^\s:"'{}()>?=][^"{}\n]{0,40})?\}/, Str.Interpol, pop), code],
    doubleHole: [rule(/\}\}/, Str.Interpol, pop), code],
    braces: [rule(/\}/, Punctuation, pop), code],
    comment: [
      rule(/\(\*\)|'\\?"'|(?<!\\)"(?:[^"\\\n]|\\.)*"/, Comment),
      nestedComment('comment', /\(\*/, /\*\)/, Comment),
    ],
  },
});
