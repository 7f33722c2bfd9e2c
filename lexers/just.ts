import {
  Comment,
  Keyword,
  Name,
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
  perRun,
  pop,
  push,
  re,
  rule,
  words,
  type Callback,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Just',
  aliases: ['justfile'],
  filenames: ['justfile', 'Justfile', 'JUSTFILE', '.justfile', '*.just'],
  interpreters: ['just'],
};

const name = /[A-Za-z_][\w-]*/;
const blank = rule(/[^\S\n]+/, Text);
const comment = rule(/#.*/, Comment.Single);
const lineEnd = rule(/$/, Text, pop);

/** The language of the recipe's body, and whether any of it has been read. */
const recipe = perRun(() => ({ language: 'shell', begun: false, isScript: false }));

/** The programs whose names are not those of their languages. */
const languages = new Map([
  ['node', 'javascript'],
  ['bun', 'javascript'],
  ['deno', 'typescript'],
  ['uv', 'python'],
]);
const interpreter = /^#! ?(?:\S*\/)?(?:env +(?:-S +)?)?([A-Za-z]+)/;

const beginBody: Callback = ([, shebang], context) => {
  const program = interpreter.exec(shebang ?? '')?.[1];
  const language = program ? (languages.get(program) ?? program) : 'shell';
  Object.assign(recipe(context), { language, begun: false, isScript: shebang !== undefined });
  context.emit(Text, 1);
  context.go(goto('body'));
};

const code: Callback = (_, context) => {
  const body = recipe(context);
  context.emit(embed(body.language, { resume: body.begun }));
  body.begun = true;
};

/** `@` and `-` are just's own, except in a script. */
const linePrefix: Callback = ([, indent], context) => {
  if (recipe(context).isScript) return false;
  context.emit(Text, indent.length);
  context.emit(Operator);
};

export default lexer({
  embeds: ['shell'],
  states: {
    root: [
      rule(/\s+/, Text),
      comment,
      rule(/\[/, Punctuation, push('attributes')),
      rule(/(set)( +)([a-z-]+)(?= *(?::=|#|$))/, [Keyword, Text, Name.Builtin], push('statement')),
      rule(
        re`(alias)( +)(${name})( *)(:=)`,
        [Keyword, Text, Name.Function, Text, Operator],
        push('dependencies'),
      ),
      rule(re`(?:export|unexport|eager)(?= +${name} *(?::=|$))`, Keyword),
      rule(/import\??(?= +[xf]?['"])/, Keyword.Namespace, push('statement')),
      rule(
        re`(mod\??)( +)(${name})(?= *(?:$|[#'"]))`,
        [Keyword.Namespace, Text, Name.Namespace],
        push('statement'),
      ),
      rule(re`${name}(?= *(?::=|$))`, Variable, push('statement')),
      rule(re`(@)?(${name})`, [Operator, Name.Function], push('parameters')),
      rule(/[^\n]+/, Text),
    ],
    statement: [lineEnd, comment, include('expression')],
    attributes: [
      rule(/\]|$/, Punctuation, pop),
      rule(re`(?<=[[,] ?)${name}`, Name.Decorator),
      include('expression'),
    ],
    parameters: [
      lineEnd,
      rule(/:/, Punctuation, goto('beforeBody', 'dependencies')),
      rule(/[*$]/, Operator),
      include('expression'),
    ],
    dependencies: [
      lineEnd,
      comment,
      rule(
        re`(\()( *)(${name}(?:::${name})*)`,
        [Punctuation, Text, Name.Function],
        push('brackets'),
      ),
      rule(re`${name}(?:::${name})*`, Name.Function),
      include('expression'),
    ],
    beforeBody: [rule(/\n(?=[ \t]+(#!.*)|\n*[ \t])/, beginBody), otherwise(pop)],
    body: [
      rule(/^(?=\S)/, Text, pop),
      rule(/^(?<!\\\n)([ \t]+)(?:@-?|-@?)/, linePrefix),
      rule(/\{\{\{\{/, Str.Escape),
      rule(/\{\{/, Str.Interpol, push('interpolation')),
      rule(/[^{\n]+\n?|[{\n]/, code),
    ],
    interpolation: [rule(/\}\}|$/, Str.Interpol, pop), include('expression')],
    expression: [
      blank,
      rule(/\\\n/, Str.Escape),
      rule(/f(?=['"])|x(?=['"])/, Str.Affix),
      rule(/'''[^]*?(?:'''|(?![^]))|'[^']*'?/, Str.Single),
      rule(/"""/, Str.Double, push('longString')),
      rule(/"/, Str.Double, push('string')),
      rule(/(```)([^]*?)(```)/, [Str.Backtick, embed('shell', { state: 'command' }), Str.Backtick]),
      rule(/(`)([^`]*)(`)/, [Str.Backtick, embed('shell', { state: 'command' }), Str.Backtick]),
      rule(re`${name}(?=\()`, words([[Keyword, 'if assert']], Name.Function)),
      rule(
        name,
        words(
          [
            [Keyword, 'if else'],
            [Keyword.Constant, 'true false'],
          ],
          Variable,
        ),
      ),
      rule(/:=|[=!][=~]|&&|\|\||[+/=]/, Operator),
      rule(/[([{]/, Punctuation, push('brackets')),
      rule(/[^\n]/, Punctuation),
    ],
    brackets: [rule(/[)\]}]/, Punctuation, pop), rule(/\n/, Text), comment, include('expression')],
    string: [rule(/"/, Str.Double, pop), include('stringText')],
    longString: [rule(/"""/, Str.Double, pop), include('stringText')],
    stringText: [rule(/\\(?:u\{[\da-fA-F]+\}|[^])?/, Str.Escape), rule(/[^"\\]+|"/, Str.Double)],
  },
});
