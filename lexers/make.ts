import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  derive,
  embed,
  goto,
  include,
  lexer,
  otherwise,
  perRun,
  pop,
  push,
  re,
  rule,
  words,
  type Callback,
  type Lexer,
  type Meta,
  type Rules,
  type Token,
} from '../src/engine/vocabulary.ts';
import shell from './shell.ts';

export const meta: Meta = {
  title: 'Make',
  aliases: ['makefile', 'mf', 'gnumake', 'bsdmake', 'mk', 'mak'],
  filenames: [
    '*.make',
    '*.mak',
    '*.mk',
    'Makefile',
    'makefile',
    'Makefile.*',
    'GNUmakefile',
    'BSDmakefile',
    'Kbuild',
    '*,fe1',
  ],
  mimetypes: ['text/x-makefile'],
  interpreters: ['make', 'gmake'],
  signature: /^\.PHONY ?:/m,
};

const functions = `abspath addprefix addsuffix and basename call dir error eval file filter
  filter-out findstring firstword flavor foreach guile if info intcmp join lastword let notdir or
  origin patsubst realpath shell sort strip subst suffix value warning wildcard word wordlist words`;

const continuation = rule(/\\\n/, Str.Escape);
const blank = rule(/[^\S\n]+/, Text);
// A backslash continues a comment too.
const comment = rule(/#(?:[^\\\n]|\\[^]?)*/, Comment);
const lineEnd = rule(/$/, Text, pop);

/** Make expands these before anything else reads the line, so quotes mean nothing in them. */
const references: Record<string, Rules> = {
  reference: [
    rule(/\$\(/, Punctuation, push('parenthesised', 'functionName')),
    rule(/\$\{/, Str.Interpol, push('braced', 'bracedName', 'functionName')),
    rule(/\$[\w@%<?^+|*]/, Variable),
  ],
  functionName: [
    rule(/[a-z-]+(?=[ \t\\])/, words([[Name.Function, functions]]), pop),
    otherwise(pop),
  ],
  bracedName: [rule(/[^\s$(){}:,\\]+/, Variable, pop), otherwise(pop)],
  parenthesised: [
    rule(/\)|$/, Punctuation, pop),
    rule(/\(/, Punctuation, push('parenthesised')),
    include('referenceText'),
  ],
  braced: [
    rule(/\}|$/, Str.Interpol, pop),
    rule(/\{/, Str.Interpol, push('braced')),
    include('referenceText'),
  ],
  referenceText: [
    continuation,
    include('reference'),
    rule(/,/, Punctuation),
    rule(/[^$(){},\\\n]+|\$\$|[^]/, Text),
  ],
};

/** The shell as a recipe spells it, with every dollar sign doubled. */
const recipeShell: Lexer = derive(shell, {
  states: {
    ...references,
    root: [
      rule(/(?<![^])([ \t]*)([@+-]+)(#.*)?/, [Text, Punctuation, Comment]),
      include('command'),
    ],
    dollar: [
      rule(/\$\$(?:[A-Za-z_]\w*|[\d@*#?!-]|\$\$)/, Variable),
      rule(/\$\$\(\(/, Keyword, push('arithmeticExpansion')),
      rule(/\$\$\(/, Str.Interpol, push('substitution')),
      rule(/\$\$\{[#!]?/, Keyword, push('parameterName')),
      rule(/\$\$/, Str.Escape),
      include('reference'),
    ],
    backticks: [
      rule(/`((?:[^`\\]|\\[^])*)`/, ([, code], context) => {
        context.emit(Str.Backtick, 1);
        context.emit(embed(recipeShell), code.length);
        context.emit(Str.Backtick);
      }),
      rule(/`/, Str.Backtick),
    ],
    single: [rule(/'/, Str.Single, pop), include('reference'), rule(/[^'$]+|\$\$?/, Str.Single)],
  },
});

const restOfLine = /(?:[^\\\n]|\\[^]?)+/;
const recipe = embed(recipeShell);

const recipePrefix = perRun(() => ({ mark: '' }));

const notePrefix: Callback = ([, mark], context) => {
  recipePrefix(context).mark = mark;
  context.emit(Variable);
};

const prefixedRecipe: Callback = ([line], context) => {
  if (line[0] !== recipePrefix(context).mark) return false;
  context.emit(Punctuation, 1);
  context.emit(recipe);
};

const group = (inside: RegExp | string) => re`[({](?:[^(){}\n]${inside})*[)}]`;
const nested = (depth: number): RegExp => group(depth ? `|${nested(depth - 1).source}` : '');
const wholeReference = re`\$[^({\n]|\$${nested(3)}`;
const namePiece = re`[^\s:=#$\\]|\\.|${wholeReference}`;
const assigns = /:{1,3}=|[+?!]?=/;
const assignment = re`(?=${namePiece}+[ \t]*${assigns})`;
const conditionals = 'ifdef ifndef ifeq ifneq else endif';
const bsdDirective =
  /(?:el)?if(?:n?def|n?make)?|else|endif|for|endfor|[-sd]?include|undef|(?:un)?export|error|warning|info/;
const directive = /-?[a-z]+(?![^\s(])(?![ \t]*[:+?!]?[:=])/;

function quoted(quote: string, token: Token): Rules {
  return [
    rule(re`${quote}|$`, token, pop),
    include('reference'),
    rule(/[^"'$\\\n]+|\$\$|\\.|[^]/, token),
  ];
}

export default lexer({
  states: {
    root: [
      rule(/\n/, Text),
      rule(re`[ \t]+(?=#|$|${assignment}|(?:ifn?(?:def|eq)|else|endif|-?include)\b)`, Text),
      rule(re`\t${restOfLine}`, recipe),
      blank,
      rule(/\.RECIPEPREFIX(?=[ \t]*:{0,3}=[ \t]*(\S?))/, notePrefix, push('text', 'variableName')),
      include('conditional'),
      rule(
        directive,
        words([
          [Keyword, 'export unexport override private undefine', push()],
          [Keyword, 'include -include sinclude', push('files')],
          [Keyword, 'load -load vpath endef', push('text')],
          [Keyword, 'define', push('definition', 'text', 'variableName')],
        ]),
      ),
      rule(assignment, Text, push('text', 'variableName')),
      rule(re`(?=(?:${namePiece}|[ \t]|\\\n)*:)`, Text, push('targets')),
      otherwise(push('text')),
    ],
    conditional: [
      comment,
      rule(directive, words([[Keyword, conditionals]]), push('condition')),
      rule(
        re`^(?:\.[ \t]*${bsdDirective}|![ \t]*[A-Za-z]+)\b(?![:.-])${restOfLine}?`,
        Comment.Preproc,
      ),
    ],
    condition: [
      rule(/\bifn?(?:def|eq)\b/, Keyword),
      rule(re`${wholeReference}|[\w(),]+`, Variable),
      include('text'),
    ],
    files: [rule(re`[^\s#$\\]+|${wholeReference}`, Str.Other), include('text')],
    variableName: [
      blank,
      rule(assigns, Operator, pop),
      include('reference'),
      rule(/[^\s:=#$+?!]+|[+?!]/, Variable),
      otherwise(pop),
    ],
    text: [
      lineEnd,
      comment,
      continuation,
      include('reference'),
      rule(/\$\$|\\./, Str.Escape),
      rule(/(?<=\s)--?\w[\w-]*/, Name.Tag),
      // Quotes mean nothing to make, so they count only in pairs that no comment cuts.
      rule(/"(?=(?:[^"#\\\n]|\\[^])*")/, Str.Double, push('double')),
      rule(/(?<!\w)'(?=(?:[^'#\\\n]|\\[^])*')/, Str.Single, push('single')),
      rule(/[^\s#$\\"'(),;]+|[^\S\n]+|[^]/, Text),
    ],
    double: quoted('"', Str.Double),
    single: quoted("'", Str.Single),
    definition: [
      rule(/endef(?!\S)/, Keyword, pop),
      rule(/define(?=[ \t])/, Keyword, push('definition', 'text', 'variableName')),
      rule(/\s+/, Text),
      otherwise(push('text')),
    ],
    targets: [
      rule(/&?::?/, Operator, goto('recipes', 'prerequisites')),
      blank,
      continuation,
      rule(re`[^\s:$\\&]+|${wholeReference}|\\?[^]`, Name.Label),
    ],
    prerequisites: [
      rule(/;/, Punctuation, goto('inlineRecipe')),
      rule(/(?<=[\s:])(?:export|override|private)(?= )/, Keyword),
      rule(re`(?<=[\s:])(?=[\w.-]+[ \t]*${assigns})`, Text, goto('text', 'variableName')),
      rule(/[|:]/, Operator),
      rule(re`[^\s#$\\;|:]+|${wholeReference}`, Name.Function),
      include('text'),
    ],
    inlineRecipe: [rule(restOfLine, recipe, pop), otherwise(pop)],
    recipes: [
      rule(/\n/, Text),
      rule(re`^\t${restOfLine}?`, recipe),
      rule(re`^[^\w\s#]${restOfLine}?`, prefixedRecipe),
      // Documents often lose the tab. Indented conditionals and assignments are still make's.
      rule(re`^ +(?! |ifn?(?:def|eq)\b|else\b|endif\b|[\w.-]+ +${assigns})${restOfLine}`, recipe),
      blank,
      include('conditional'),
      otherwise(pop),
    ],
    ...references,
  },
});
