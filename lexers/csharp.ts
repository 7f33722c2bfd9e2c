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
  otherwise,
  perRun,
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
  anyOf,
  charLiteral,
  declaredName,
  escapeSequence,
  lineString,
  numbers,
  strayMark,
  whiteSpace,
} from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';
import { typeName } from './common/names-by-shape.ts';

export const meta: Meta = {
  title: 'C#',
  aliases: ['c#', 'cs', 'dotnet', 'csx', 'cake', 'cakescript'],
  filenames: ['*.cs', '*.csx', '*.cake'],
  mimetypes: ['text/x-csharp'],
  interpreters: ['dotnet', 'dotnet-script'],
  signature: /^using System(?:\.[\w.]+)?;/m,
};

const keywords: WordList[] = [
  [Keyword, 'class enum interface struct', push('typeName')],
  [Keyword, 'namespace', push('namespaceName')],
  [Keyword, 'new', push('createdType')],
  [Keyword, 'using', push('using')],
  [
    Keyword,
    `abstract as await base break case catch checked const continue default delegate do else event
    explicit extern false finally fixed for foreach goto if implicit in internal is lock nameof
    null operator out override params private protected public readonly ref return sealed sizeof
    stackalloc static switch this throw true try typeof unchecked unsafe virtual void volatile
    while __arglist __makeref __reftype __refvalue`,
  ],
  [
    Keyword.Type,
    `bool byte char decimal double dynamic float int long nint nuint object sbyte short string uint
    ulong ushort var`,
  ],
];

const name = re`@?${identifier}`;
// A soft keyword is followed by an operand or a type, where a name would be followed by a sign.
const beforeOperand = /(?=\s+(?!(?:in|is|as|switch|with)\b)[-!]?[\w@$"'({])/;
const accessorStart = /(?<=(?:^|[{};\]]|private|protected|internal|readonly)[ \t]*)/;
const afterProperty = /;|:| [-+=!?]?=|[ \t\n]*\{[ \t\n]*(?:get|set|init)\b/;
const softKeywords = `alias allows and async by equals file from global group into join let not on
  or orderby partial required scoped select when where with yield`;

/** The delimiters of the raw interpolated strings that are open. */
const rawStrings = perRun(() => [] as { dollars: number; quotes: number }[]);

const holes = [rule(/\{\{|\}\}/, Str.Escape), rule(/\{/, Str.Interpol, push('hole'))];
const doubledQuote = rule(/""/, Str.Escape);

export default lexer({
  states: {
    root: [
      rule(/(?<!\S)#[ \t]*(?:region|endregion|error|warning|[:!]).*/, Comment.Preproc),
      rule(/(?<!\S)#(?:[^\n/]|\/(?!\/))*/, Comment.Preproc),
      include('expression'),
    ],
    expression: [
      whiteSpace,
      slashComment,
      blockComment,
      rule(/(?<!\$)(\$+)("{3,})/, ([, dollars, quotes], context) => {
        rawStrings(context).push({ dollars: dollars.length, quotes: quotes.length });
        context.emit(Str);
        context.go(push('rawInterpolated'));
      }),
      rule(/("{3,})(?!")[^]*?(?:\1(?:u8)?|(?![^]))/, Str),
      rule(/\$@"|@\$"/, Str, push('verbatimInterpolated')),
      rule(/\$"/, Str, push('interpolated')),
      rule(/@"(?:[^"]|"")*(?:"(?:u8)?)?/, Str),
      rule(/"/, Str, push('string')),
      rule(charLiteral, Str.Char),
      numbers({ leadingPoint: true, floatSuffix: /[fdmFDM]/, octal: false }),
      rule(re`(?<!\.)record${beforeOperand}`, Keyword, push('typeName')),
      rule(re`(?<!\.)${anyOf(softKeywords)}${beforeOperand}`, Keyword),
      rule(/(?<!\.)(?:and|not|or)(?= +[<>[])|global(?=::)/, Keyword),
      rule(re`${accessorStart}(?:get|set|init|add|remove)(?=\s*(?:[;{]|=>))`, Keyword),
      rule(/(?<=\borderby\s[^;]{0,200})(?:ascending|descending)\b/, Keyword),
      rule(/(?<=\bwhere \w+ ?: |delegate\* )(?:managed|notnull|unmanaged)\b/, Keyword),
      rule(/extension(?=<|\(\w+[<[ ])/, Keyword),
      rule(re`${name}(?= ?\()|[A-Z]\w*(?=<[\w ,.?<>[\]]+>\()`, words(keywords, Name.Function)),
      // Properties are capitalised too: they follow a type or a dot, or have a value or accessors.
      rule(re`(?<=[\w>?\]] )${typeName}(?=[,)])(?<!\b(?:as|is|not|or) \w+)`, Name),
      rule(re`(?<!\.)${typeName}(?!\w|${afterProperty})`, Name.Class),
      rule(name, words(keywords, Name)),
      rule(/[-+*%&|^~!<>=?]+|\/=?|\$+/, Operator),
      strayMark,
    ],
    typeName: [
      rule(/[ \t]+/, Text),
      rule(/(?:class|struct)\b/, Keyword),
      rule(re`(?!where\b)${name}`, Name.Class, pop),
      otherwise(pop),
    ],
    createdType: declaredName(Name.Class, typeName),
    namespaceName: declaredName(Name.Namespace, re`${name}(?:\.${name})*`),
    using: [
      rule(/[ \t]+/, Text),
      rule(/static\b/, Keyword),
      rule(re`${name}(?:\.${name})*(?=;)`, Name.Namespace, pop),
      otherwise(pop),
    ],
    string: [rule(/"u8/, Str, pop), lineString('"')],
    interpolated: [
      rule(/"|$/, Str, pop),
      holes,
      rule(escapeSequence, Str.Escape),
      rule(/[^"\\{}\n]+|[^]/, Str),
    ],
    verbatimInterpolated: [doubledQuote, rule(/"/, Str, pop), holes, rule(/[^"{}]+|\}/, Str)],
    rawInterpolated: [
      rule(/"+/, ([quotes], context) => {
        context.emit(Str);
        if (quotes.length < rawStrings(context).at(-1)!.quotes) return;
        rawStrings(context).pop();
        context.go(pop);
      }),
      // It takes as many braces to open a hole as the string has dollars; any before them are text.
      rule(/\{+/, ([braces], context) => {
        const text = braces.length - rawStrings(context).at(-1)!.dollars;
        if (text < 0) return context.emit(Str);
        context.emit(Str, text);
        context.emit(Str.Interpol);
        context.go(push('rawHole'));
      }),
      rule(/[^"{]+/, Str),
    ],
    rawHole: [
      // Braces beyond the number that opened the hole are text.
      rule(/(:(?!:)[^{}"\n]*|)(\}+)/, ([, format, braces], context) => {
        const { dollars } = rawStrings(context).at(-1)!;
        context.emit(Str.Interpol, format.length + Math.min(braces.length, dollars));
        context.go(pop);
      }),
      include('hole'),
    ],
    hole: [
      rule(/\}/, Str.Interpol, pop),
      rule(/::/, Punctuation),
      rule(/:[^{}"\n]*\}?/, Str.Interpol, pop),
      include('nesting'),
    ],
    nesting: [rule(/[([{]/, Punctuation, push('brackets')), include('expression')],
    brackets: [rule(/[)\]}]/, Punctuation, pop), include('nesting')],
  },
});
