import {
  Comment,
  Keyword,
  Name,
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
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, cComment } from './common/comments.ts';
import { charLiteral, lineString, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';
import { typeName } from './common/names-by-shape.ts';

export const meta: Meta = {
  title: 'C',
  aliases: ['h'],
  filenames: ['*.c', '*.h', '*.idc'],
  mimetypes: ['text/x-chdr', 'text/x-csrc'],
  interpreters: ['tcc'],
  signature: /^#include <(?:stdio|stdlib|string|unistd)\.h>/m,
};

export const keywords: WordList[] = [
  [Keyword, 'struct union', push('typeName')],
  [
    Keyword,
    `alignas alignof asm auto break case const constexpr continue default do else enum extern for
    goto if register restrict return sizeof static static_assert switch thread_local typedef typeof
    typeof_unqual volatile while _Alignas _Alignof _Atomic _Countof _Generic _Noreturn _Pragma
    _Static_assert _Thread_local`,
  ],
  [
    Keyword.Reserved,
    `inline __asm __based __cdecl __declspec __except __fastcall __finally __forceinline __inline
    __leave __stdcall __try`,
  ],
  [
    Keyword.Type,
    `bool char double float int long short signed unsigned void _BitInt _Bool _Complex _Decimal32
    _Decimal64 _Decimal128 _Float16 _Float32 _Float64 _Float128 _Imaginary __int8 __int16 __int32
    __int64 __int128 char8_t char16_t char32_t wchar_t wint_t size_t ssize_t ptrdiff_t max_align_t
    int8_t int16_t int32_t int64_t uint8_t uint16_t uint32_t uint64_t intptr_t uintptr_t intmax_t
    uintmax_t int_least8_t int_least16_t int_least32_t int_least64_t uint_least8_t uint_least16_t
    uint_least32_t uint_least64_t int_fast8_t int_fast16_t int_fast32_t int_fast64_t uint_fast8_t
    uint_fast16_t uint_fast32_t uint_fast64_t FILE DIR clock_t dev_t div_t fpos_t gid_t ino_t
    jmp_buf ldiv_t mbstate_t mode_t off_t pid_t sig_atomic_t time_t uid_t va_list`,
  ],
  [Name.Builtin, 'NULL nullptr true false'],
];

export const name = re`[A-Za-z_$${wide}][\w$${wide}]*`;

// Only a declaration puts a name right before another: `T x`, `T *x` or `T* x`.
const beforeDeclarator = /(?=(?: +[*&]*|[*&]+ )(?!(?:and|or|xor|in|not_eq)\b)[A-Za-z_])/;
const smallName = re`[a-z_][\w$${wide}]*`;

/** The rules for the names of a language with these words. */
export const namesWith = (lists: WordList[]): Rules => [
  rule(re`${name}(?= ?\()`, words(lists, Name.Function)),
  rule(re`(?<=[.>])${name}`, words(lists, Name)),
  rule(re`${typeName}|${smallName}(?:_t\b|${beforeDeclarator})`, words(lists, Name.Class)),
  rule(name, words(lists, Name)),
];

const encoding = /(?:u8|[uUL])?/;
// GCC and Clang accept these in C as well.
const rawString = re`${encoding}R"([^\s()\\"]{0,16})\([^]*?(?:\)\1"\w*|(?![^]))`;
const hash = /(?<!\S)#[ \t]*/;

// The other languages of the family override `dialect`, `literals`, `names` and `signs`.
export default lexer({
  states: {
    root: [
      whiteSpace,
      include('comments'),
      include('preprocessor'),
      include('dialect'),
      include('literals'),
      include('names'),
      include('signs'),
    ],
    // Blanks may stand between the backslash and the end of the line that it continues.
    comments: [rule(/\/\/(?:.*\\[ \t]*\n)*.*/, Comment.Single), blockComment],
    preprocessor: [
      rule(re`${hash}if[ \t]+0(?=[ \t]*(?:$|\/[/*]))`, Comment.Preproc, push('off', 'directive')),
      rule(
        re`${hash}(?:include(?:_next)?|import|embed)\b`,
        Comment.Preproc,
        push('directive', 'header'),
      ),
      rule(/(?<![^\s/])#/, Comment.Preproc, push('directive')),
    ],
    dialect: [],
    literals: [
      rule(rawString, Str),
      rule(re`${encoding}"`, Str, push('string')),
      rule(re`${encoding}${charLiteral}`, Str.Char),
      numbers({ separator: "'", leadingPoint: true, afterPoint: /(?!\.)/, octal: '0' }),
    ],
    names: [
      rule(re`(?<=^[ \t]*)(?!default\b)(${name})(:)(?=[\s;])`, [Name.Label, Punctuation]),
      namesWith(keywords),
    ],
    signs: [rule(/[-+*%&|^~!<>=?:]+|\/=?/, Operator), rule(/\\[ \t]*\n/, Text), strayMark],
    string: lineString('"'),
    typeName: [
      rule(/[ \t]+/, Text),
      rule(re`(?!__attribute__|__declspec|alignas\b)${name}`, Name.Class, pop),
      otherwise(pop),
    ],
    header: [
      rule(/[ \t]+/, Text),
      rule(/<[^>\n]*>?|"[^"\n]*"?/, Comment.PreprocFile, pop),
      otherwise(pop),
    ],
    directive: [
      rule(/$/, Text, pop),
      include('comments'),
      rule(re`(?<!\w)${rawString}`, Comment.Preproc),
      // Quotes are taken whole, since `//` and `/*` start no comment inside them.
      rule(/"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\.){1,4}'/, Comment.Preproc),
      rule(/(?:[^\n\\/"'R]|\BR)+|\\[ \t]*\n|[^]/, Comment.Preproc),
    ],
    off: [
      rule(re`${hash}(?:else|elif|endif)`, Comment.Preproc, goto('directive')),
      include('skipped'),
    ],
    offNested: [rule(re`${hash}endif`, Comment, pop), include('skipped')],
    skipped: [
      rule(re`${hash}if`, Comment, push('offNested')),
      // A comment hides directives here too, unless it starts inside a string or a line comment.
      rule(re`${cComment}|\/\/.*|"(?:[^"\\\n]|\\.)*"?`, Comment),
      rule(/\s+|[^\n/"]+|\//, Comment),
    ],
  },
});
