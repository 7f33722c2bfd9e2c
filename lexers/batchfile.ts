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
  perRun,
  pop,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { anglePrompt, fromPrompt, placeholder } from './common/command-lines.ts';

export const meta: Meta = {
  title: 'Batchfile',
  aliases: ['bat', 'batch', 'dosbatch', 'winbatch', 'cmd', 'dos'],
  filenames: ['*.bat', '*.cmd'],
  mimetypes: [
    'application/bat',
    'application/x-bat',
    'application/x-msdos-program',
    'application/x-dos-batch',
  ],
  signature: /(?<![^])@echo off\b/i,
};

const commands: WordList[] = [
  [Keyword, 'if', push('condition')],
  [Keyword, 'for', push('loop')],
  [Keyword, 'else do', push()],
  [Keyword, 'goto', push('arguments', 'label')],
  [Keyword, 'call', push('called')],
  [Keyword, 'set', push('assignment')],
  [Keyword, 'echo title prompt', push('message')],
  [
    Keyword,
    `assoc break cd chdir cls color copy date del dir dpath endlocal erase exit ftype keys md mkdir mklink
    move path pause popd pushd rd ren rename rmdir setlocal shift start time type ver verify vol`,
  ],
];

// With a space before it, the sign redirects the output of a program: `C:\a.exe > log`.
const prompt =
  /(?:\([\w.-]+\) ?)?[A-Za-z]:\\(?:[^<>|"%\n]*[^<>|"%\s])?(?<!\.exe|\.bat|\.cmd| [12])>/;
const blank = rule(/[^\S\n]+/, Text);
const option = rule(/(?<!\S)(?:\/[A-Za-z?][\w-]*|--?[A-Za-z][\w-]*)/, Name.Attribute);
const redirection = /(\d)?([<>]+)(?:(&)(\d))?/;
const redirectionTokens = [Num.Integer, Punctuation, Punctuation, Num.Integer];
const word = /[^\s"%!^&|<>(),;=]+/;
const number = rule(/(?<![^\s=(,])-?\d+(?![^\s&|),=])/, Num);

// `)` ends a command only inside a block, so the depth has to be known.
const blocks = perRun(() => ({ depth: 0 }));

export default lexer({
  states: {
    root: [
      rule(re`${fromPrompt(prompt)}|${anglePrompt}[^]*`, embed('doscon')),
      rule(/\s+/, Text),
      rule(/::.*|rem(?:[ \t,;=].*)?$/i, Comment.Single),
      // With a sign attached, `rem` is parsed like any command, and ends where one does.
      rule(/rem(?:[.:/(][^\n&|<>)]*|(?=[&|<>)]))/i, Comment.Single),
      rule(/(:[^\s:&|<>]+)(.*)/, [Name.Label, Comment.Single]),
      rule(/[@,;=]/, Punctuation),
      rule(/[&|]+/, Punctuation),
      rule(/[()]/, ([sign], context) => {
        const memory = blocks(context);
        memory.depth = Math.max(memory.depth + (sign === '(' ? 1 : -1), 0);
        context.emit(Punctuation);
      }),
      rule(placeholder.pattern, Variable, push('arguments')),
      rule(redirection, redirectionTokens, push('nextOperand')),
      rule(/(echo)([.:(/])/i, [Keyword, Text], push('message')),
      rule(/[a-z]+(?![\w.-])|cd(?=\.)/i, anyCaseWords(commands), push('arguments')),
      rule(/[\w.\\][\w.:\\-]*(?<![.:])(?![^\s&|<>)])/, Name.Function, push('arguments')),
      otherwise(push('arguments')),
    ],
    nextOperand: [blank, otherwise(goto('operand'))],
    operand: [include('text'), number, rule(word, Text), otherwise(pop)],
    arguments: [option, number, include('message')],
    message: [
      blank,
      placeholder,
      rule(redirection, redirectionTokens),
      include('text'),
      rule(word, Text),
      rule(/[(,;=]/, Text),
      rule(/\)/, (_, context) => !blocks(context).depth && context.emit(Text)),
      otherwise(pop),
    ],
    text: [
      rule(/\^\n?[^]?/, Str.Escape),
      rule(/"/, Str.Double, push('string')),
      include('variable'),
      rule(/[%!]/, Text),
    ],
    variable: [
      rule(/%(?:~[fdpnxsatz]*(?:\$\w+:)?)?[\d*]/i, Variable.Magic),
      rule(/(%%)(\w{2,})(%%)(?![\w~])/, [Str.Escape, Text, Str.Escape]),
      rule(/%%(?:~(?:[fdpnxsatz]*(?:\$\w+:)?[a-z]|[#$@])|[a-z#$@])/i, Variable.Magic),
      rule(/%%/, Str.Escape),
      rule(/%[^\s%:"]+(?::[^%\n]*)?%|![^\s!:"]+(?::[^!\n]*)?!/, Variable),
      // At the prompt, a loop's variable has only one percent sign.
      rule(/%(?:~[fdpnxsatz]*)?[a-z](?![\w%])/i, Variable.Magic),
    ],
    string: [rule(/"|$/, Str.Double, pop), include('variable'), rule(/[^"%!\n]+|[%!]/, Str.Double)],
    label: [
      rule(/[ \t,;=]+/, Text),
      rule(/:?[^\s&|<>()%!"^/:+,;=]+/, Name.Label, pop),
      otherwise(pop),
    ],
    called: [blank, rule(/(?=:)/, Text, goto('arguments', 'label')), otherwise(pop)],
    condition: [
      blank,
      rule(/\/i\b/i, Keyword),
      rule(/not\b/i, Operator.Word),
      rule(/(?:exist|defined|errorlevel|cmdextversion)(?=\s)/i, Operator.Word, goto('nextOperand')),
      otherwise(goto('comparison', 'operand')),
    ],
    comparison: [
      blank,
      rule(/==/, Operator, goto('nextOperand')),
      rule(/(?:equ|neq|lss|leq|gtr|geq)\b/i, Operator.Word, goto('nextOperand')),
      otherwise(pop),
    ],
    loop: [
      rule(/(?:in|\/[dflr])\b/i, Keyword),
      rule(/\(/, Punctuation, goto('loopSet')),
      blank,
      include('operand'),
    ],
    loopSet: [
      rule(/\)/, Punctuation, pop),
      rule(/\s+|[(&|<>=,;]/, Text),
      rule(/(?<=[\s(])'/, Str.Single, push('loopCommand')),
      rule(/`[^`\n]*`/, Str.Backtick),
      include('operand'),
    ],
    loopCommand: [
      rule(/'(?=[ \t]*\))|$/, Str.Single, pop),
      include('variable'),
      rule(/"[^"%!\n]*"|[^'"%!\n]+|[^]/, Str.Single),
    ],
    assignment: [
      blank,
      rule(/\/a/i, Keyword, goto('arithmetic')),
      rule(/\/p/i, Keyword),
      rule(/=/, Operator, goto('arguments')),
      rule(/[^\s"%!^&|<>()=]+/, Variable),
      include('variable'),
      otherwise(goto('message')),
    ],
    arithmetic: [
      blank,
      rule(/\(/, Punctuation, push('arithmeticGroup')),
      rule(/0x[\da-f]+/i, Num.Hex),
      rule(/\d+/, Num.Integer),
      rule(/[A-Za-z_][\w.]*/, Variable),
      include('text'),
      rule(/[^\s&|<>)]/, Operator),
      otherwise(goto('message')),
    ],
    arithmeticGroup: [rule(/\)/, Punctuation, pop), include('arithmetic')],
  },
});
