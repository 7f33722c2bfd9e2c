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
  anyCaseWords,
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
  type Context,
  type Meta,
  type Rules,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment } from './common/comments.ts';
import { identifier, wide } from './common/identifiers.ts';
import { parentOption, parentText } from './common/templates.ts';
import { builtinsByModule } from './data/php-builtins.ts';

export const meta: Meta = {
  title: 'PHP',
  aliases: ['php3', 'php4', 'php5', 'php7', 'php8', 'phtml', 'html+php', 'php-template'],
  filenames: [
    '*.php',
    '*.php[345t]',
    '*.phtml',
    '*.module',
    '*.inc',
    '*.profile',
    '*.install',
    '*.test',
  ],
  mimetypes: ['text/x-php', 'application/x-httpd-php'],
  interpreters: ['php'],
  signature: /<\?php\s/,
  options: {
    start_inline: 'Whether the text starts as code, without `<?php`. By default this is guessed.',
    funcnamehighlighting: 'Whether built-in functions stand out from others.',
    disabledmodules: 'Modules, separated by commas, whose functions do not count as built in.',
    ...parentOption,
  },
};

const modifiers = 'abstract final private protected public readonly static var';

export const keywords: WordList[] = [
  [Keyword, 'function fn', push('function')],
  [Keyword, 'new instanceof insteadof', push('classReference')],
  [Keyword, 'const', push('constantName')],
  [Keyword, 'catch', push('catch')],
  [Keyword, modifiers, push('declaration')],
  [Keyword.Declaration, 'class interface trait extends implements', push('className')],
  [Keyword.Namespace, 'namespace', push('namespaceName')],
  [Keyword.Namespace, 'use', push('imports')],
  [Keyword.Constant, 'true false null'],
  [
    Keyword,
    `__halt_compiler and array as break case clone continue declare default die do echo else elseif
    empty enddeclare endfor endforeach endif endswitch endwhile eval exit finally for foreach global
    goto if include include_once isset list match or parent print require require_once return self
    switch throw try unset while xor yield`,
  ],
];

const qualified = re`\\?${identifier}(?:\\${identifier})*`;
const namespaces = re`\\?(?:${identifier}\\)*`;
const nameEnd = re`(?![\w\\${wide}])`;
const upperCase = re`[A-Z_][A-Z\d_]+${nameEnd}`;
const variable = re`\$+${identifier}`;
const digits = /\d[\d_]*/;
const exponent = re`[eE][+-]?${digits}`;
const cast = /int|integer|bool|boolean|float|double|string|binary|array|object|void/;
const space = include('space');

function startsAsCode(context: Context): boolean {
  const { text, options } = context;
  if (options.start_inline !== 'guess') return context.flag('start_inline');
  if (/^\s*<[?!a-z]|^#!/i.test(text)) return false;
  const open = text.search(/<\?(?:php\b|=|\s)/i);
  // A tag that comes after code is in a string or a comment, or follows a closing tag.
  const code = /^[ \t]*(?:\/[/*]|# |\$\w|(?:echo|print|return) *['"])|\?>|\w\(['"$]|\);$/m;
  return open < 0 || code.test(text.slice(0, open));
}

/** Only a run with unusual options pays for a callback at each call. */
const codeState = (context: Context): string =>
  context.flag('funcnamehighlighting') && !context.options.disabledmodules ? 'code' : 'tunedCode';

const builtins: WordList[] = Object.values(builtinsByModule).map((list) => [Name.Builtin, list]);
const allCalls = anyCaseWords([...keywords, ...builtins], Name.Function);
const plainCalls = anyCaseWords(keywords, Name.Function);
const call = re`${identifier}(?=\()`;

function tunedCall([name]: readonly string[], context: Context): void | false {
  const disabled = context.options.disabledmodules.toLowerCase().split(/ *, */);
  const word = new RegExp(String.raw`(?<!\S)${name}(?!\S)`, 'i');
  const hidden =
    !context.flag('funcnamehighlighting') ||
    Object.keys(builtinsByModule).some(
      (module) => disabled.includes(module) && word.test(builtinsByModule[module]),
    );
  context.emit(hidden ? plainCalls : allCalls);
}

const labels = perRun((): string[] => []);

const heredocEnd = rule(re`^([ \t]*)(${identifier})`, ([, , label], context) => {
  if (label !== labels(context).at(-1)) return false;
  labels(context).pop();
  context.emit(Str.Heredoc);
  context.go(pop);
});

const groupPrefix = re`${qualified}\\(?=\{)`;
const group = [rule(groupPrefix, Name.Namespace), rule(/(?<=\\)\{/, Punctuation)];

/** The names of a `use` statement, as `token`. Any other brace opens a trait's rules. */
const imported = (token: Token, ...lists: WordList[]): Rules => [
  space,
  group,
  rule(qualified, anyCaseWords([[Keyword, 'as'], ...lists], token)),
];
const comma = rule(/,/, Punctuation);

export default lexer({
  options: {
    parent: 'html',
    start_inline: 'guess',
    funcnamehighlighting: '1',
    disabledmodules: '',
  },
  start: (context) => (startsAsCode(context) ? [codeState(context)] : []),
  states: {
    root: [
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      rule(/<\?(?:php\b|hh\b|=|(?!xml))/i, (_, context) => {
        context.emit(Comment.Preproc);
        context.go(push(codeState(context)));
      }),
      rule(/[^](?:[^<]|<(?!\?))*/, parentText),
    ],
    code: [rule(/\?>/, Comment.Preproc, pop), include('expression')],
    tunedCode: [rule(/\?>/, Comment.Preproc, pop), include('tunedExpression')],
    tunedExpression: [include('contextual'), rule(call, tunedCall), include('tokens')],
    expression: [include('contextual'), rule(call, allCalls), include('tokens')],
    space: [
      rule(/\s+/, Text),
      // A closing tag ends a line comment, though not a block comment.
      rule(/(?:\/\/|#(?!\[))(?:[^?\n]|\?(?!>))*/, Comment.Single),
      rule(/\/\*\*(?!\/)[^]*?(?:\*\/|(?![^]))/, Comment.Doc),
      blockComment,
    ],
    contextual: [
      rule(/enum(?=\s+[A-Za-z_])/, Keyword.Declaration, push('enumName')),
      rule(re`case(?= +${identifier} *(?:;|=[^=>]))`, Keyword, push('constantName')),
      rule(/yield\s+from\b/, Keyword),
      rule(/(?:private|protected|public)\(set\)/, Keyword, push('declaration')),
      rule(/[gs]et(?=\s*(?:=>|[{;]))/, Keyword),
      rule(/set(?= ?\([^()\n]*\)\s*(?:=>|\{))/, Keyword, push('function')),
      rule(re`(?<=[(,]\s*)${identifier}(?=:)(?!::)`, Name),
      rule(re`(\()( ?)(${cast})( ?)(\))`, [Punctuation, Text, Keyword.Type, Text, Punctuation]),
    ],
    tokens: [
      space,
      rule(variable, Variable),
      rule(/'[^'\\\n]*'/, Str.Single),
      rule(/b?'/, Str.Single, push('singleQuoted')),
      rule(/b?"/, Str.Double, push('doubleQuoted')),
      rule(/`/, Str.Backtick, push('command')),
      rule(re`b?<<<[ \t]*(["']?)(${identifier})\1$`, ([, quote, label], context) => {
        labels(context).push(label);
        context.emit(Str.Heredoc);
        context.go(push(quote === "'" ? 'nowdoc' : 'heredoc'));
      }),
      rule(/0x[\da-f_]+/i, Num.Hex),
      rule(/0b[01_]+/i, Num.Bin),
      rule(re`(?:${digits}\.(?!\.)[\d_]*|\.${digits})${exponent}?|${digits}${exponent}`, Num.Float),
      rule(/0o?[0-7][0-7_]*/i, Num.Oct),
      rule(digits, Num.Integer),
      rule(re`${qualified}(?=::)`, anyCaseWords([[Keyword, 'self parent static']], Name.Class)),
      rule(re`\\(?=${call})`, Punctuation),
      rule(re`${qualified}(?=\()`, Name.Function),
      rule(re`${namespaces}${upperCase}`, anyCaseWords(keywords, Name.Constant)),
      rule(re`${namespaces}[A-Z][\w${wide}]*${nameEnd}`, anyCaseWords(keywords, Name.Class)),
      rule(qualified, anyCaseWords(keywords, Name)),
      rule(/\??->/, Operator, push('member')),
      rule(/::/, Operator, push('staticMember')),
      rule(/#\[/, Punctuation, push('attributes')),
      rule(/<\?(?:php\b|=)/, Comment.Preproc),
      rule(/[-+*/%=!<>&|^~?@.]/, Operator),
      rule(/[()[\]{},;:\\$…]/, Punctuation),
    ],
    member: [space, rule(call, Name.Function, pop), rule(identifier, Name, pop), otherwise(pop)],
    staticMember: [
      space,
      rule(call, Name.Function, pop),
      rule(identifier, words([[Keyword, 'class']], Name.Constant), pop),
      otherwise(pop),
    ],

    // Nested code closes its own brackets. A closing tag leaves them all, one by one.
    nested: [
      rule(/(?=\?>)/, Text, pop),
      rule(/[([{]/, Punctuation, push('brackets')),
      include('tunedExpression'),
    ],
    brackets: [rule(/[)\]}]/, Punctuation, pop), include('nested')],
    attributes: [
      rule(/\]/, Punctuation, pop),
      rule(qualified, Name.Decorator),
      rule(/\(/, Punctuation, push('brackets')),
      comma,
      space,
      otherwise(pop),
    ],

    imports: [
      rule(groupPrefix, Name.Namespace, goto('mixedGroup')),
      imported(
        Name.Class,
        [Keyword, 'function', goto('functionImports')],
        [Keyword, 'const', goto('constantImports')],
      ),
      comma,
      otherwise(pop),
    ],
    functionImports: [comma, include('functionImport')],
    constantImports: [comma, include('constantImport')],
    mixedGroup: [
      imported(
        Name.Class,
        [Keyword, 'function', push('functionImport')],
        [Keyword, 'const', push('constantImport')],
      ),
      comma,
      otherwise(pop),
    ],
    functionImport: [imported(Name.Function), otherwise(pop)],
    constantImport: [imported(Name.Constant), otherwise(pop)],
    namespaceName: [rule(/[ \t]+/, Text), rule(qualified, Name.Namespace, pop), otherwise(pop)],
    className: [
      space,
      rule(qualified, anyCaseWords([[Keyword.Declaration, 'extends implements']], Name.Class)),
      comma,
      otherwise(pop),
    ],
    enumName: [space, rule(identifier, Name.Class, goto('returnType'))],
    classReference: [
      space,
      rule(
        qualified,
        anyCaseWords(
          [
            [Keyword.Declaration, 'class', goto('className')],
            [Keyword, 'readonly', goto('classReference')],
            [Keyword, 'self parent static'],
          ],
          Name.Class,
        ),
        pop,
      ),
      otherwise(pop),
    ],
    constantName: [space, rule(re`${identifier}(?= *[=;])`, Name.Constant, pop), include('type')],
    // After a modifier come more modifiers, a keyword, or the type of a property.
    declaration: [
      space,
      rule(/(?:private|protected|public)\(set\)/, Keyword),
      rule(re`${identifier}(?=;)`, Name, pop),
      rule(
        re`${identifier}${nameEnd}`,
        anyCaseWords([
          [Keyword, modifiers],
          [Keyword, 'function fn', goto('function')],
          [Keyword, 'const', goto('constantName')],
          [Keyword.Declaration, 'class', goto('className')],
        ]),
      ),
      include('type'),
    ],
    type: [include('typeParts'), otherwise(pop)],
    typeParts: [
      rule(re`\??${qualified}`, Keyword.Type),
      rule(/[|&]/, Operator),
      rule(re`\((?=${qualified}&)`, Punctuation, push('intersection')),
    ],
    intersection: [rule(/\)/, Punctuation, pop), include('type')],
    function: [
      space,
      rule(/&/, Operator),
      rule(identifier, Name.Function),
      rule(/\(/, Punctuation, goto('returnType', 'parameters')),
      otherwise(pop),
    ],
    parameters: [
      space,
      rule(/\)/, Punctuation, pop),
      rule(variable, Variable),
      comma,
      rule(/=/, Operator, push('defaultValue')),
      rule(/\.\.\.|…/, Operator),
      rule(/#\[/, Punctuation, push('attributes')),
      rule(/\{/, Punctuation, push('brackets')),
      rule(
        re`${identifier}(?:\(set\))?${nameEnd}`,
        anyCaseWords([[Keyword, `${modifiers} private(set) protected(set) public(set)`]]),
      ),
      include('type'),
    ],
    defaultValue: [rule(/(?=[,);\]])/, Text, pop), include('nested')],
    returnType: [
      space,
      rule(/use\b/, Keyword.Namespace, goto('function')),
      rule(/:\s*/, Punctuation, goto('returned')),
      otherwise(pop),
    ],
    returned: [rule(re` +(?=[|&])|(?<=[|&]) +`, Text), include('type')],
    catch: [space, rule(/\(/, Punctuation, goto('caught')), otherwise(pop)],
    caught: [space, rule(qualified, Name.Class), rule(/\|/, Operator), otherwise(pop)],

    singleQuoted: [
      rule(/\\['\\]/, Str.Escape),
      rule(/[^'\\]+|\\/, Str.Single),
      rule(/'/, Str.Single, pop),
    ],
    doubleQuoted: [
      rule(/"/, Str.Double, pop),
      include('interpolation'),
      rule(/[^"\\${]+|[^]/, Str.Double),
    ],
    command: [
      rule(/`/, Str.Backtick, pop),
      include('interpolation'),
      rule(/[^`\\${]+|[^]/, Str.Backtick),
    ],
    heredoc: [heredocEnd, include('interpolation'), rule(/[^\n\\${]+|[^]/, Str.Heredoc)],
    nowdoc: [heredocEnd, rule(/.+|[^]/, Str.Heredoc)],
    interpolation: [
      rule(/\\(?:[nrtvef\\$"`]|[0-7]{1,3}|x[\da-fA-F]{1,2}|u\{[\da-fA-F]+\})/, Str.Escape),
      rule(re`\$${identifier}(?:\[[$-]?\w+\]|\??->${identifier})?`, Variable),
      rule(/(?<!\\)\{(?=\$)|(?<=\\\\)\{(?=\$)|\$\{/, Str.Interpol, push('interpolated')),
    ],
    interpolated: [rule(/\}/, Str.Interpol, pop), include('nested')],
  },
});
