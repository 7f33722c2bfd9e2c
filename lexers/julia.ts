import {
  Comment,
  Generic,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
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
import { nestedComment } from './common/comments.ts';
import { typeName } from './common/names-by-shape.ts';

export const meta: Meta = {
  title: 'Julia',
  aliases: ['jl'],
  filenames: ['*.jl'],
  mimetypes: ['text/x-julia', 'application/x-julia'],
  interpreters: ['julia'],
};

const known: WordList[] = [
  [Keyword, 'function macro', push('functionName')],
  [Keyword, 'struct', push('typeName')],
  [
    Keyword,
    `baremodule begin break catch continue do else elseif end export finally for if import in isa
    let module quote return try using where while`,
  ],
  [Keyword.Declaration, 'const global local'],
  [Keyword.Constant, 'true false'],
  [
    Name.Builtin,
    `ARGS C_NULL DEPOT_PATH ENV Inf Inf16 Inf32 Inf64 LOAD_PATH NaN NaN16 NaN32 NaN64 PROGRAM_FILE
    VERSION devnull im missing nothing pi stderr stdin stdout undef π ℯ`,
  ],
  [
    Keyword.Type,
    `AbstractArray AbstractChar AbstractDict AbstractFloat AbstractMatrix AbstractRange AbstractSet
    AbstractString AbstractUnitRange AbstractVecOrMat AbstractVector Any ArgumentError Array
    AssertionError BigFloat BigInt BitArray BitMatrix BitSet BitVector Bool BoundsError
    CartesianIndex CartesianIndices Cchar Cdouble Cfloat Channel Char Cint Clong Cmd Colon Complex
    ComplexF32 ComplexF64 Csize_t Cstring Cuint Cvoid DataType DenseArray Dict DimensionMismatch
    DivideError DomainError EOFError Enum ErrorException Exception Expr Float16 Float32 Float64
    Function IO IOBuffer IOContext IOStream IdDict InexactError Int Int128 Int16 Int32 Int64 Int8
    Integer Irrational KeyError LinRange Matrix Memory Method MethodError Missing Module NTuple
    NamedTuple Nothing Number OverflowError Pair Ptr QuoteNode Rational Real Ref Regex RegexMatch
    Set Signed Some StepRange String StringIndexError SubArray SubString Symbol Task Tuple Type
    TypeError UInt UInt128 UInt16 UInt32 UInt64 UInt8 UndefVarError Union UnionAll UnitRange
    Unsigned Val Vararg Vector VersionNumber`,
  ],
];

// Arrows and mathematical signs are operators, apart from a few, such as ∂ and ∇, that name things.
const scripts = String.raw`À-ÖØ-öø-\u1fff\u2c00-\u2fff\u3001-\uffff`;
const letters = String.raw`${scripts}ª°²³µ¹º∂∅∆∇∏∑∞∫\u2032-\u218f\u2600-\u27bf`;
const signs = String.raw`¬±·×÷\u2190-\u25ff\u27c0-\u2bff`;
const name = re`[A-Za-z_${letters}](?:[\w${letters}]|!(?!=))*`;
const operandEnd = String.raw`\w${letters})\]}'"`;
const digits = /\d+(?:_\d+)*/;
const exponent = /[eEf][+-]?\d+/;
const escape = /\\(?:x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}|[0-7]{1,3}|[^])/;

const expansions = [
  rule(escape, Str.Escape),
  rule(/\$\(/, Str.Interpol, push('interpolation')),
  rule(re`\$${name}`, Str.Interpol),
];
const quoted = (quote: string, token: Token): Rules => [
  rule(re`${quote}`, token, pop),
  expansions,
  rule(/[^"`\\$]+|[^]/, token),
];
// After a prefix nothing is expanded, though a backslash still protects a quote.
const raw = /"""(?:[^\\]|\\[^])*?"""|"(?:[^"\\]|\\[^])*"|`(?:[^`\\]|\\[^])*`/;
const spaces = rule(/[ \t]+/, Text);

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/#=/, Comment.Multiline, push('comment')),
      rule(/#.*/, Comment),
      rule(/^(?:julia>|(?:shell|help\?|(?:\([^()\n]*\) )?pkg)>(?= ))/, Generic.Prompt),
      rule(/"""/, Str, push('longString')),
      rule(/"/, Str, push('string')),
      rule(/```/, Str.Backtick, push('longCommand')),
      rule(/`/, Str.Backtick, push('command')),
      rule(re`(r)(${raw}[imsxa]*)`, [Str.Affix, Str.Regex]),
      rule(/var"[^"\n]*"/, Name),
      rule(/(?:else|elseif|if|in|return)(?=["`])/, Keyword),
      rule(re`(${name})(${raw})(\w*)`, [Str.Affix, Str, Str.Affix]),
      // A quote that touches an operand is the adjoint.
      rule(
        re`(?<![${operandEnd}])'(?:(?:\\x[\da-fA-F]{2}|\\[0-7]{3}){2,4}|${escape}|[\ud800-\udbff].|[^\\\n])'`,
        Str.Char,
      ),
      rule(re`(?<![${operandEnd}:]):${name}`, Str.Symbol),
      rule(re`(?<![${operandEnd}:]):[-+*/\\^%&|<>=!${signs}]+(?=[,;)\]}]|$)`, Str.Symbol),
      rule(re`@(?:${name}(?:\.${name})*|\.)`, Name.Decorator),
      rule(/0x[\da-fA-F_]+(?:(?:\.[\da-fA-F_]*)?p[+-]?\d+)?/, Num.Hex),
      rule(/0b[01_]+/, Num.Bin),
      rule(/0o[0-7_]+/, Num.Oct),
      rule(
        re`(?:${digits}\.(?![.*/^+=<>-])${digits}?|\.${digits})${exponent}?|${digits}${exponent}`,
        Num.Float,
      ),
      rule(digits, Num.Integer),
      rule(/(?:abstract|primitive) +type\b/, Keyword, push('typeName')),
      rule(
        /mutable(?= +struct\b)|(?:as|outer|public)(?= +(?!(?:in|isa|end)\b)[A-Za-z_@])/,
        Keyword,
      ),
      rule(/\.(?=[a-z])/, Operator, push('field')),
      rule(re`(?=\w\w)${typeName}(?![\w!${letters}])`, words(known, Name.Class)),
      rule(re`${name}(?=\.?\()`, words(known, Name.Function)),
      rule(name, words(known, Name)),
      rule(re`::|[<>]:|\.\.\.?|[-+*/\\^%&|~<>=!?:$'.${signs}]`, Operator),
      rule(/[()[\]{},;@…]/, Punctuation),
    ],
    functionName: [
      spaces,
      rule(re`(${name})(\.)`, [Name, Operator]),
      rule(name, Name.Function, pop),
      otherwise(pop),
    ],
    // A field may have the name of a keyword, as in `method.module`.
    field: [rule(re`[a-z]+(?![\w!("\x60${letters}])`, Name, pop), otherwise(pop)],
    typeName: [spaces, rule(name, Name.Class, pop), otherwise(pop)],
    comment: nestedComment('comment', /#=/, /=#/),
    string: quoted('"', Str),
    longString: quoted('"""', Str),
    command: quoted('`', Str.Backtick),
    longCommand: quoted('```', Str.Backtick),
    interpolation: [rule(/\)/, Str.Interpol, pop), include('nesting')],
    parentheses: [rule(/\)/, Punctuation, pop), include('nesting')],
    nesting: [rule(/\(/, Punctuation, push('parentheses')), include('root')],
  },
});
