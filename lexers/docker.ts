import {
  Comment,
  Keyword,
  Name,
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
  type Callback,
  type Context,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { lineAt } from './common/lines.ts';
import { findDelimiter, heredocOf, heredocOpener, type Heredoc } from './common/shell-heredocs.ts';

export const meta: Meta = {
  title: 'Docker',
  aliases: ['dockerfile', 'containerfile'],
  filenames: [
    'Dockerfile',
    'Dockerfile.*',
    '*.Dockerfile',
    '*.dockerfile',
    '*.docker',
    'Containerfile',
    'Containerfile.*',
    '*.Containerfile',
  ],
  mimetypes: ['text/x-dockerfile-config'],
  signature: /^# ?syntax ?= ?docker\/dockerfile/m,
};

const build = perRun(() => ({ escape: '\\', shell: 'shell', heredocs: [] as Heredoc[] }));

const instructions = anyCaseWords(
  [
    [Keyword, 'onbuild', push()],
    [Keyword, 'from', push('image')],
    [Keyword, 'run cmd entrypoint', push('command')],
    [Keyword, 'healthcheck', push('healthcheck')],
    [Keyword, 'arg env label', push('pairs')],
    [Keyword, 'add copy', push('files')],
    [Keyword, 'expose maintainer shell stopsignal user volume workdir'],
  ],
  Text,
);

const skippedLine = /^\s*(?:#|$)/;
const heredocsOfLine = new RegExp(re`'[^']*'|"[^"]*"|\(\([^()]*\)\)|<<<|${heredocOpener}`, 'g');

function readHeredocs(context: Context, script?: string): void {
  const { text } = context;
  for (const heredoc of build(context).heredocs.splice(0)) {
    context.emit(Text, 1);
    const end = findDelimiter(text, context.position, { ...heredoc, indented: true }, true);
    const interpreter = /^#!.*?(\w+?)[\d.]*(?: -.*)?$/.exec(
      lineAt(text, context.position).slice(0, 100),
    );
    const language = script && (interpreter?.[1].replace('node', 'javascript') ?? script);
    const data = heredoc.literal ? Str.Heredoc : embed('shell', { state: 'heredoc' });
    const length = (end < 0 ? text.length : end) - context.position;
    context.emit(language ? embed(language, { fallback: Str.Heredoc }) : data, length);
    context.emit(Name.Constant, heredoc.delimiter.length);
  }
}

/** Docker drops comments and empty lines from a continued command before the shell sees it. */
const shellForm: Callback = ([first], context) => {
  const { escape, shell, heredocs } = build(context);
  for (let resume = false; context.position < context.text.length; resume = true) {
    const line = lineAt(context.text, context.position);
    if (resume && skippedLine.test(line)) {
      context.emit(Comment, line.length);
      context.emit(Text, 1);
      continue;
    }
    for (const [, operator, gap, word] of line.matchAll(heredocsOfLine)) {
      if (operator && !gap) heredocs.push(heredocOf(operator, word));
    }
    const code = line.trimEnd();
    const continued = code.endsWith(escape);
    context.emit(embed(shell, { resume }), continued ? code.length - 1 : line.length);
    if (!continued) break;
    context.emit(Str.Escape, line.length - code.length + 2);
  }
  // A heredoc alone, or one that is given to a shell, is the script to run.
  const isScript = /^(?:<<\S+(?: +(?:ba)?sh\b.*)?|(?:ba)?sh(?: +-\w+)* +<<\S+) *$/.test(first);
  readHeredocs(context, isScript ? shell : undefined);
};

/** The escape character ends a line only if the `escape` directive has chosen it. */
const continuation = rule(/[\\`][ \t]*\n/, ([match], context) => {
  if (match[0] !== build(context).escape) return false;
  context.emit(Str.Escape);
  context.go(push('skippedLines'));
});

const blank = rule(/[^\S\n]+/, Text);
const flag = rule(/(?<=\s)--[\w-]+/, Name.Tag, push('flagValue'));
const lineEnd = rule(/$/, Text, pop);

export default lexer({
  embeds: ['shell'],
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/# *escape *= *`.*/i, (_, context) => {
        Object.assign(build(context), { escape: '`', shell: 'batchfile' });
        context.emit(Comment);
      }),
      rule(/#.*/, Comment),
      continuation,
      rule(
        /shell(?= +\[ *"([^"\n]*)")/i,
        ([, program], context) => {
          const windows = /powershell|pwsh/i.test(program)
            ? 'powershell'
            : /cmd/i.test(program) && 'batchfile';
          build(context).shell = windows || 'shell';
          context.emit(Keyword);
        },
        push('arguments'),
      ),
      rule(/\w+/, instructions, push('arguments')),
      otherwise(push('arguments')),
    ],
    skippedLines: [rule(/\s+/, Text), rule(/#.*/, Comment), otherwise(pop)],
    arguments: [
      lineEnd,
      blank,
      flag,
      rule(/(?<=\s)\[(?=\s*["\]\\])/, Punctuation, push('list')),
      include('word'),
    ],
    word: [
      continuation,
      include('variable'),
      rule(/"/, Str.Double, push('double')),
      rule(/(?<!\w)'[^'\n]*'/, Str.Single),
      rule(/\\\S/, Str),
      rule(/[^\s"'$\\`]+|\S/, Str),
    ],
    variable: [rule(/\$(?:\w+|\{(?:[^{}\n]|\{[^{}\n]*\})*\})/, Variable)],
    double: [
      rule(/"|$/, Str.Double, pop),
      continuation,
      rule(/\\./, Str.Escape),
      include('variable'),
      rule(/[^"$\\`\n]+|[^]/, Str.Double),
    ],
    list: [rule(/\]|$/, Punctuation, pop), rule(/,/, Punctuation), blank, include('word')],
    flagValue: [rule(/=/, Operator, goto('flagWord')), otherwise(pop)],
    flagWord: [rule(/(?=\s|[\\`]\n)/, Text, pop), include('word')],
    image: [rule(/(?<=\s)as(?=\s)/i, Keyword), include('arguments')],
    pairs: [
      rule(/(?<=\s)([\w.-]+)(=)/, [Variable, Operator]),
      rule(/(?<=\s)\[/, Str),
      include('arguments'),
    ],
    files: [
      rule(heredocOpener, ([, operator, , word], context) => {
        build(context).heredocs.push(heredocOf(operator, word));
        context.emit(Operator, operator.length);
        context.emit(Name.Constant);
      }),
      rule(/$/, (_, context) => readHeredocs(context), pop),
      include('arguments'),
    ],
    healthcheck: [
      rule(/(?<=\s)cmd\b/i, Keyword, goto('command')),
      rule(/(?<=\s)none\b/i, Keyword),
      include('arguments'),
    ],
    command: [
      lineEnd,
      blank,
      continuation,
      flag,
      rule(/\[(?=\s*[\]\\]|"|\s+"[^"\n]*"\s*(?:,|\]\s*$))/, Punctuation, goto('arguments', 'list')),
      rule(/[^\n]+/, shellForm, pop),
    ],
  },
});
