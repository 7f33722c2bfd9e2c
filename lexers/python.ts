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
  type Meta,
  type Rules,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { hashComment } from './common/comments.ts';
import { identifier, wide } from './common/identifiers.ts';
import { typeName } from './common/names-by-shape.ts';

export const meta: Meta = {
  title: 'Python',
  aliases: [
    'py',
    'python3',
    'py3',
    'pyi',
    'starlark',
    'bazel',
    'gyp',
    'sage',
    'python2',
    'py2',
    'rusthon',
    'bzl',
    'ipython',
  ],
  filenames: [
    '*.py',
    '*.pyi',
    '*.pyw',
    '*.sc',
    'SConstruct',
    'SConscript',
    '*.tac',
    '*.bzl',
    'BUCK',
    'BUILD',
    'BUILD.bazel',
    'WORKSPACE',
    'MODULE.bazel',
    '*.star',
    '*.gyp',
    '*.wsgi',
  ],
  mimetypes: ['text/x-python', 'application/x-python', 'text/x-python3'],
  interpreters: ['python', 'pythonw', 'pypy'],
  signature: /^(?:from [\w.]+ import [\w*(]|def \w+\(.*\):$|if __name__ == )/m,
};

export const keywords: WordList[] = [
  [Keyword, 'def', push('functionName')],
  [Keyword, 'class', push('className')],
  [
    Keyword,
    `as assert async await break continue del elif else except finally for from global if
    lambda nonlocal pass raise return try while with yield`,
  ],
  [Keyword.Namespace, 'import', push('imports')],
  [Keyword.Constant, 'True False None'],
  [Operator.Word, 'and in is not or'],
];

export const builtins: WordList[] = [
  [Name.Pseudo, 'self cls Ellipsis NotImplemented'],
  [
    Name.Builtin,
    `__import__ abs aiter all anext any ascii bin bool breakpoint bytearray bytes
    callable chr classmethod compile complex delattr dict dir divmod enumerate eval exec filter
    float format frozendict frozenset getattr globals hasattr hash help hex id input int isinstance
    issubclass iter len list locals map max memoryview min next object oct open ord pow print
    property range repr reversed round set setattr slice sorted staticmethod str sum super tuple
    type vars zip`,
  ],
  [
    Name.Exception,
    `ArithmeticError AssertionError AttributeError BaseException BaseExceptionGroup
    BlockingIOError BrokenPipeError BufferError BytesWarning ChildProcessError
    ConnectionAbortedError ConnectionError ConnectionRefusedError ConnectionResetError
    DeprecationWarning EOFError EncodingWarning EnvironmentError Exception ExceptionGroup
    FileExistsError FileNotFoundError FloatingPointError FutureWarning GeneratorExit IOError
    ImportError ImportWarning IndentationError IndexError InterruptedError IsADirectoryError
    KeyError KeyboardInterrupt LookupError MemoryError ModuleNotFoundError NameError
    NotADirectoryError NotImplementedError OSError OverflowError PendingDeprecationWarning
    PermissionError ProcessLookupError PythonFinalizationError RecursionError ReferenceError
    ResourceWarning RuntimeError RuntimeWarning StopAsyncIteration StopIteration SyntaxError
    SyntaxWarning SystemError SystemExit TabError TimeoutError TypeError UnboundLocalError
    UnicodeDecodeError UnicodeEncodeError UnicodeError UnicodeTranslateError UnicodeWarning
    UserWarning ValueError Warning ZeroDivisionError`,
  ],
  [
    Variable.Magic,
    `__all__ __annotations__ __class__ __debug__ __dict__ __doc__ __file__
    __module__ __name__ __package__ __path__ __qualname__ __slots__ __spec__`,
  ],
];

// A lone capital is as often a matrix as a type.
const className = re`(?=\w\w)${typeName}`;

/** The rules for names, given the reserved words and the predefined ones. */
export function names(reserved: WordList[], predefined: WordList[]): Rules {
  const known = [...reserved, ...predefined];
  return [
    rule(re`(?<=\.)${className}`, Name.Class),
    rule(re`(?<=\.)${identifier}(?=\()`, Name.Function),
    rule(re`(?<=\.)${identifier}`, words(keywords, Name)),
    rule(re`${className}|(?=[A-Z])${identifier}(?=\()`, words(known, Name.Class)),
    rule(re`${identifier}(?=\()`, words(known, Name.Function)),
    rule(identifier, words(known, Name)),
  ];
}

const spaces = rule(/[ \t]+|\\\n/, Text);
const digits = /\d[\d_]*/;
const exponent = re`[eE][+-]?${digits}`;
const dottedName = re`${identifier}(?:\.${identifier})*`;
const byteEscape = /\\(?:x[\da-fA-F]{2}|[0-7]{1,3}|[\n\\'"abfnrtv])/;
const escape = rule(re`${byteEscape}|\\(?:N\{[\w -]+\}|u[\da-fA-F]{4}|U[\da-fA-F]{8})`, Str.Escape);
// In a raw string a backslash stays, but still keeps the next quote from closing it.
const rawEscape = /\\[^{}]/;
const fields = [rule(/\{\{|\}\}/, Str.Escape), rule(/\{/, Str.Interpol, push('field'))];

const quoteMark = (quote: string, token: Token) => ({
  quote,
  token,
  ending: rule(quote.length === 1 ? re`${quote}|$` : re`${quote}`, token, pop),
  text: rule(/[^\\'"{}\n]+|[^]/, token),
});
const quotes = [
  quoteMark('"""', Str.Double),
  quoteMark("'''", Str.Single),
  quoteMark('"', Str.Double),
  quoteMark("'", Str.Single),
];
const stringStates: Record<string, Rules> = {};

/** Defines the states inside one kind of string, and returns the rules for its opening quotes. */
function strings(kind: string, enter: typeof push, inside: (token: Token) => Rules): Rules {
  return quotes.map(({ quote, token, ending, text }) => {
    stringStates[kind + quote] = [ending, inside(token), text];
    return rule(re`${quote}`, token, enter(kind + quote));
  });
}

function prefixed(kind: string, prefix: RegExp, inside: (token: Token) => Rules): Rules {
  stringStates[kind] = strings(kind, goto, inside);
  return [rule(re`${prefix}(?=["'])`, Str.Affix, push(kind))];
}

const bytesEscape = rule(byteEscape, Str.Escape);
const stringStarts = [
  rule(/"[^"\\\n]+"/, Str.Double),
  rule(/'[^'\\\n]+'/, Str.Single),
  strings('string', push, () => [escape]),
  rule(/u(?=["'])/i, Str.Affix),
  prefixed('bytes', /b/i, () => [bytesEscape]),
  prefixed('raw', /[bu]?r|rb/i, (token) => [rule(rawEscape, token)]),
  prefixed('format', /[ft]/i, () => [fields, escape]),
  prefixed('rawFormat', /r[ft]|[ft]r/i, (token) => [fields, rule(rawEscape, token)]),
];

// `match` and `case` are keywords only where a name could not stand, or where a block opens.
const anotherOperand = re` +(?!(?:and|as|else|for|if|in|is|not +in|or)\b)[\w"'([{~${wide}]`;
const blockHeader = / *(?:[[({"'*-][^#\n]*: *(?:#.*)?$|-\d[-+\d.j| ]*:)/;

// No program starts so: the text is a session.
const openingPrompt = /(?<![^])\s*>>>(?: |$)/;

export default lexer({
  states: {
    root: [
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      rule(re`${openingPrompt}[^]*`, embed('pycon')),
      include('docstring'),
      rule(/^(?:>>>|\.\.\.)(?= +[^\s#])|^>>>$/, Generic.Prompt),
      rule(re`^([ \t]*)(@${dottedName})`, [Text, Name.Decorator]),
      rule(re`^([ \t]*)(match|case)(?=${anotherOperand}|${blockHeader})`, [Text, Keyword]),
      rule(re`^([ \t]*)(type)( +)(${identifier})(?= *[=[])`, [Text, Keyword, Text, Name.Class]),
      rule(/\blazy(?= +(?:import|from) )/, Keyword.Namespace),
      rule(re`(from)( +)(\.*${dottedName}|\.+)( +)(import)\b`, [
        Keyword.Namespace,
        Text,
        Name.Namespace,
        Text,
        Keyword.Namespace,
      ]),
      include('expression'),
    ],
    docstring: [
      rule(/^([ \t]*)([uU]?[rR]?)("""(?:[^\\]|\\[^])*?"""|'''(?:[^\\]|\\[^])*?''')/, [
        Text,
        Str.Affix,
        Str.Doc,
      ]),
    ],
    expression: [
      rule(/[^\S\n]+|\\?\n+/, Text),
      hashComment,
      stringStarts,
      rule(/0x[\da-f_]+/i, Num.Hex),
      rule(/0b[01_]+/i, Num.Bin),
      rule(/0o[0-7_]+/i, Num.Oct),
      rule(
        re`(?:${digits}\.[\d_]*|\.${digits})${exponent}?[jJ]?|${digits}(?:${exponent}[jJ]?|[jJ])`,
        Num.Float,
      ),
      rule(re`${digits}L?`, Num.Integer),
      include('names'),
      // `!` comes first or not at all, so that f"{x=!r}" keeps its conversion.
      rule(/:=|[-+*/%@&|^~<>=!][-+*/%&|^~<>=]*/, Operator),
      rule(/[()[\]{},:;.…`\\?$]/, Punctuation),
    ],
    names: names(keywords, builtins),
    functionName: [spaces, rule(identifier, Name.Function, pop), otherwise(pop)],
    className: [spaces, rule(identifier, Name.Class, pop), otherwise(pop)],
    imports: [
      spaces,
      rule(/[,.]/, Punctuation),
      rule(identifier, words([[Keyword, 'as']], Name.Namespace)),
      otherwise(pop),
    ],
    field: [
      rule(/(?:![rsa])?\}/, Str.Interpol, pop),
      rule(/(?:![rsa])?:/, Str.Interpol, goto('formatSpec')),
      // A field left open gives way to its string's closing quote, or to the end of the line.
      rule(/(?=["'][^"'\n]*$)|$(?![^{}]{0,400}[{}])/, Text, pop),
      include('nesting'),
    ],
    nesting: [rule(/[([{]/, Punctuation, push('brackets')), include('expression')],
    brackets: [rule(/[)\]}]/, Punctuation, pop), include('nesting')],
    formatSpec: [
      rule(/\{/, Str.Interpol, push('field')),
      rule(/\}|$/, Str.Interpol, pop),
      rule(/[^{}\n]+/, Str.Interpol),
    ],
    ...stringStates,
  },
});
