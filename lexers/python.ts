import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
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
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Python',
  aliases: ['py', 'python3', 'py3', 'pyi', 'starlark', 'bazel', 'gyp', 'sage'],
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
  ],
  mimetypes: ['text/x-python', 'application/x-python'],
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

const digits = /\d[\d_]*/;
const exponent = re`[eE][+-]?${digits}`;
const escape = rule(
  /\\(?:N\{[\w -]+\}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|x[\da-fA-F]{2}|[0-7]{1,3}|[\n\\'"abfnrtv])/,
  Str.Escape,
);

const fields = [rule(/\{\{|\}\}/, Str.Escape), rule(/\{/, Str.Interpol, push('field'))];

const stringStates: Record<string, Rules> = {};

/** Defines the states inside one quote mark, and returns the rules that enter them. */
function quoted(quote: string, token: Token): Rules {
  const ending = rule(quote.length === 1 ? re`${quote}|$` : re`${quote}`, token, pop);
  const text = rule(/[^\\'"{}\n]+|[^]/, token);
  // In a raw string a backslash stays, but still keeps the next quote from closing it.
  const rawEscape = rule(/\\[^{}]/, token);
  const kinds: [name: string, prefix: RegExp, inside: Rules][] = [
    ['rawFormat', /r[ft]|[ft]r/i, [fields, rawEscape]],
    ['format', /[ft]/i, [fields, escape]],
    ['raw', /[bu]?r|rb/i, [rawEscape]],
    ['string', /[bu]?/i, [escape]],
  ];
  return kinds.map(([name, prefix, inside]) => {
    stringStates[name + quote] = [ending, inside, text];
    return rule(re`(${prefix})(${quote})`, [Str.Affix, token], push(name + quote));
  });
}

const strings = [
  quoted('"""', Str.Double),
  quoted("'''", Str.Single),
  quoted('"', Str.Double),
  quoted("'", Str.Single),
];

export default lexer({
  states: {
    root: [
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      rule(/^([ \t]*)([rRuU]?)("""(?:[^\\]|\\[^])*?"""|'''(?:[^\\]|\\[^])*?''')/, [
        Text,
        Str.Affix,
        Str.Doc,
      ]),
      rule(re`^([ \t]*)(@${identifier}(?:\.${identifier})*)`, [Text, Name.Decorator]),
      // Soft keywords count only where a statement of their kind can stand.
      rule(/^([ \t]*)(match|case)(?= *[[({"'-]| +\w)(?=.*: *(?:#.*)?$|[^=\n]*: \w)/, [
        Text,
        Keyword,
      ]),
      rule(re`^([ \t]*)(type)( +)(${identifier})(?= *[=[])`, [Text, Keyword, Text, Name.Class]),
      rule(/\blazy(?= +(?:import|from) )/, Keyword.Namespace),
      rule(re`(from)( +)(\.*${identifier}(?:\.${identifier})*|\.+)( +)(import)\b`, [
        Keyword.Namespace,
        Text,
        Name.Namespace,
        Text,
        Keyword.Namespace,
      ]),
      include('expression'),
    ],
    expression: [
      rule(/[^\S\n]+|\\?\n/, Text),
      hashComment,
      strings,
      rule(/0x[\da-f_]+/i, Num.Hex),
      rule(/0b[01_]+/i, Num.Bin),
      rule(/0o[0-7_]+/i, Num.Oct),
      rule(
        re`(?:${digits}\.[\d_]*|\.${digits})${exponent}?[jJ]?|${digits}(?:${exponent}[jJ]?|[jJ])`,
        Num.Float,
      ),
      rule(re`${digits}L?`, Num.Integer),
      rule(re`(?<=\.)${identifier}(?=\()`, Name.Function),
      rule(re`(?<=\.)${identifier}`, words(keywords, Name)),
      rule(re`(?=[A-Z])${identifier}(?=\()`, words(builtins, Name.Class)),
      rule(re`${identifier}(?=\()`, words([...keywords, ...builtins], Name.Function)),
      rule(identifier, words([...keywords, ...builtins], Name)),
      rule(/:=|[-+*/%@&|^~<>=!]+/, Operator),
      rule(/[()[\]{},:;.…`\\?$]/, Punctuation),
    ],
    functionName: [rule(/[ \t]+/, Text), rule(identifier, Name.Function, pop), otherwise(pop)],
    className: [rule(/[ \t]+/, Text), rule(identifier, Name.Class, pop), otherwise(pop)],
    imports: [
      rule(/[ \t]+/, Text),
      rule(/[,.]/, Punctuation),
      rule(identifier, words([[Keyword, 'as']], Name.Namespace)),
      otherwise(pop),
    ],
    field: [
      rule(/(?:![rsa])?\}/, Str.Interpol, pop),
      rule(/(?:![rsa])?:/, Str.Interpol, goto('formatSpec')),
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
