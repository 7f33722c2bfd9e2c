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
  embed,
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
  type Rules,
  type WordList,
} from '../src/engine/vocabulary.ts';
import {
  anglePrompt,
  cmdPrompt,
  fromPrompt,
  placeholder,
  powershellPrompt,
  unixPrompt,
} from './common/command-lines.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'PowerShell',
  aliases: ['posh', 'microsoftshell', 'msshell', 'pwsh', 'ps1', 'psm1'],
  filenames: ['*.ps1', '*.psm1', '*.psd1', '*.psrc', '*.pssc'],
  mimetypes: ['text/x-powershell'],
  interpreters: ['pwsh', 'powershell'],
  signature: /^[ \t]*\[CmdletBinding\(|^#Requires -(?:Version|Modules?|RunAs)/im,
};

const keywords: WordList[] = [
  [Keyword.Reserved, 'function filter workflow configuration', push('functionName')],
  [Keyword.Reserved, 'class enum', push('className')],
  [Keyword.Reserved, 'using', push('arguments')],
  [
    Keyword.Reserved,
    `begin break catch clean continue data default do dynamicparam else elseif end exit finally for
    foreach hidden if in inlinescript parallel param process return sequence static switch throw
    trap try until while`,
    push(),
  ],
];

const aliases = `cat cd chdir clear cls copy cp del dir echo erase fl foreach ft gc gci gcm gi gm group
  icm iex ii irm iwr kill ls man md measure mkdir move mv ni popd ps pushd pwd rd ren ri rm rmdir
  select set sleep sort start tee type where write`;

const automatic = `$_ $args $error $executioncontext $false $foreach $home $host $input $iscoreclr
  $islinux $ismacos $iswindows $lastexitcode $matches $myinvocation $null $pid $profile
  $psboundparameters $pscmdlet $pscommandpath $psculture $psedition $pshome $psitem $psscriptroot
  $psstyle $psuiculture $psversiontable $pwd $switch $this $true`;

const helpSections = `.component .description .example .externalhelp .forwardhelpcategory
  .forwardhelptargetname .functionality .inputs .link .notes .outputs .parameter
  .remotehelprunspace .role .synopsis`;

const comparison =
  /[ci]?(?:eq|ne|[gl][te]|(?:not)?(?:like|match|contains|in)|replace|split)|is(?:not)?|as|join|b?(?:and|or|xor|not)|sh[lr]|f/i;
const name = re`[A-Za-z_${wide}][\w${wide}]*`;
// Typographic quotes are quotes too.
const single = "'‘’‚‛";
const double = '"“”„';
const wordCharacter = re`[^\s(){};,|&<>$\x60${single}${double}]`;
const commandName = re`(?:[A-Za-z_\\~${wide}]|\.\.?[\\/]|\.[A-Za-z])${wordCharacter}*`;
const numberSuffix = /(?:u?[lsy]|[udn])?(?:[kmgtp]b)?/i;
const numbers = (end: RegExp | string): Rules => [
  rule(re`0x[\da-f]+${numberSuffix}${end}`, Num.Hex),
  rule(re`0b[01]+${numberSuffix}${end}`, Num.Bin),
  rule(re`(?:\d*\.\d+(?:e[+-]?\d+)?|\d+e[+-]?\d+)${numberSuffix}${end}`, Num.Float),
  rule(re`\d+${numberSuffix}${end}`, Num.Integer),
];

const variable = re`\$(?:(?:\w+:)?[\w${wide}]+|\{(?:[^}\x60\n]|\x60.)*\}|[$?^])`;
const variableToken = anyCaseWords([[Name.Pseudo, automatic]], Variable);
const blank = rule(/[^\S\n]+/, Text);
const escape = rule(/`(?:u\{[\da-fA-F]+\}|[^])?/, Str.Escape);
const parameter = rule(/(?<![^\s(])--?[A-Za-z_?][\w-]*/, Name.Tag);

// `%` is an alias of ForEach-Object, and no prompt here.
const otherPrompt = re`(?!%)${unixPrompt}|${cmdPrompt}`;
const otherSession = re`${fromPrompt(otherPrompt)}|${anglePrompt}[^]*`;

export default lexer({
  states: {
    root: [
      rule(fromPrompt(powershellPrompt), embed('pwsh-session')),
      rule(otherSession, embed('console?lang=powershell&comments=true')),
      rule(/[)}\]]/, Punctuation),
      include('statement'),
    ],
    statement: [
      rule(/\s+/, Text),
      rule(re`${name}(?:-${name})*(?=[ \t]*=)`, Name),
      rule(re`(?<=\S)(\.)(${name})`, [Operator, Name], push('members')),
      include('expression'),
      rule(/(?<!\S):\w+/, Name.Label),
      rule(/[&.](?=\s)/, Operator, push('arguments')),
      rule(/[A-Za-z]+-[A-Za-z]\w*(?![\w.\\-])/, Name.Builtin, push('arguments')),
      rule(re`${name}(?=\()`, anyCaseWords(keywords, Name.Function)),
      rule(
        commandName,
        anyCaseWords([...keywords, [Name.Builtin, aliases]], Name.Function),
        push('arguments'),
      ),
      include('operator'),
    ],
    expression: [
      include('value'),
      rule(/\[/, Punctuation, push('type')),
      rule(re`[-–]${comparison}\b`, Operator),
      parameter,
      numbers(/(?![A-Za-z_\d])/),
    ],
    operator: [
      rule(/\|\||&&/, Operator),
      rule(/\|/, Operator, push('piped')),
      rule(/\.\.|[-+*/%=!<>?&]/, Operator),
      rule(/\w+/, Name),
      rule(/[^]/, Punctuation),
    ],
    // After a pipe, `foreach` is a command and not the loop.
    piped: [
      rule(/\s+/, Text),
      rule(/foreach(?![\w-])|[%?]/i, Name.Builtin, goto('arguments')),
      otherwise(pop),
    ],
    arguments: [
      blank,
      rule(/(--%)([^|\n]*)/, [Operator, Text]),
      include('value'),
      rule(/(?<=\s)-[ci]?(?:eq|ne|[gl][te]|(?:not)?(?:like|match))\b/i, Operator),
      parameter,
      rule(/[\d*]?>>?(?:&\d)?|</, Operator),
      rule(/,/, Punctuation),
      numbers(/(?![^\s(){};,|])/),
      rule(re`${wordCharacter}+|\$`, Text),
      rule(/&(?!&)/, Operator),
      otherwise(pop),
    ],
    value: [
      rule(/<#/, Comment.Multiline, push('comment')),
      rule(/#.*/, Comment),
      placeholder,
      escape,
      rule(re`@[${single}][ \t]*\n`, Str.Heredoc, push('literalHere')),
      rule(re`@[${double}][ \t]*\n`, Str.Heredoc, push('here')),
      rule(re`[${single}]`, Str.Single, push('single')),
      rule(re`[${double}]`, Str.Double, push('string')),
      rule(/\$\(/, Str.Interpol, push('members', 'subexpression')),
      rule(/@?\(/, Punctuation, push('members', 'parentheses')),
      rule(/@?\{/, Punctuation, push('block')),
      rule(re`@${name}`, Variable),
      rule(variable, variableToken, push('members')),
    ],
    members: [
      rule(/\??\.(?=[A-Za-z_$'"])|::/, Operator, goto('member')),
      rule(/\??\[/, Punctuation, push('index')),
      otherwise(pop),
    ],
    member: [
      rule(re`${name}(?=[({])`, Name.Function, pop),
      rule(name, Name, goto('members')),
      otherwise(pop),
    ],
    parentheses: [rule(/\)/, Punctuation, pop), include('statement')],
    subexpression: [rule(/\)/, Str.Interpol, pop), include('statement')],
    block: [rule(/\}/, Punctuation, pop), include('statement')],
    index: [
      rule(/\]|(?=[)}\n])/, Punctuation, pop),
      blank,
      include('expression'),
      include('operator'),
    ],
    type: [
      // What follows an attribute or a cast is another one, and not an index.
      rule(/\](?=\[)/, Punctuation, pop),
      rule(/\]/, Punctuation, goto('members')),
      include('typeName'),
    ],
    typeArguments: [rule(/\]/, Punctuation, pop), include('typeName')],
    typeName: [
      blank,
      rule(re`[\w.+\x60${wide}]+`, Name.Constant),
      rule(/,/, Punctuation),
      rule(/\[/, Punctuation, push('typeArguments')),
      rule(/\(/, Punctuation, push('attribute')),
      otherwise(pop),
    ],
    attribute: [
      rule(/\)/, Punctuation, pop),
      rule(/\s+/, Text),
      include('expression'),
      include('operator'),
    ],
    functionName: [blank, rule(re`[\w:.${wide}-]+`, Name.Function, pop), otherwise(pop)],
    className: [
      blank,
      rule(/[:,]/, Punctuation),
      rule(re`[\w.${wide}]+`, Name.Class),
      otherwise(pop),
    ],
    comment: [
      rule(/#>/, Comment.Multiline, pop),
      rule(/(?<=\s)\.[A-Za-z]+/, anyCaseWords([[Comment.Special, helpSections]])),
      rule(/[^#.]+|[^]/, Comment.Multiline),
    ],
    interpolation: [
      escape,
      rule(/\$\(/, Str.Interpol, push('subexpression')),
      rule(variable, variableToken),
    ],
    single: [
      rule(re`(?:[^${single}]|[${single}]{2})+`, Str.Single),
      rule(re`[${single}]`, Str.Single, pop),
    ],
    string: [
      rule(re`[${double}]{2}`, Str.Escape),
      rule(re`[${double}]`, Str.Double, pop),
      include('interpolation'),
      rule(re`[^${double}$\x60]+|\$`, Str.Double),
    ],
    here: [
      rule(re`^[${double}]@`, Str.Heredoc, pop),
      include('interpolation'),
      rule(/[^$`\n]+|[$\n]/, Str.Heredoc),
    ],
    literalHere: [rule(re`^[${single}]@`, Str.Heredoc, pop), rule(/[^\n]+|\n/, Str.Heredoc)],
  },
});
