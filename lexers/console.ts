import {
  Comment,
  Generic,
  Text,
  embed,
  lexer,
  perRun,
  re,
  rule,
  type Callback,
  type Context,
  type Embed,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { cmdPrompt, powershellPrompt } from './common/command-lines.ts';
import { looksLikeCommand, mayBeCommand } from './common/command-or-prose.ts';
import {
  blockLine,
  commandContinuation,
  joiningSign,
  secondaryPrompt,
} from './common/open-commands.ts';
import { beginEntry, entryLines, lastLine, type Dialect } from './common/session.ts';
import { promptLength, zshPromptLength } from './common/shell-prompts.ts';

export const meta: Meta = {
  title: 'Console',
  aliases: [
    'terminal',
    'shell_session',
    'shell-session',
    'shellsession',
    'sh-session',
    'bash-session',
  ],
  filenames: ['*.cap', '*.sh-session', '*.shell-session'],
  mimetypes: ['application/x-shell-session', 'application/x-sh-session'],
  options: {
    lang: 'The language of the commands.',
    output: 'The language of the output.',
    prompt: 'What a prompt can end with, separated by commas. By default $ # > ; and those of zsh.',
    comments:
      'Whether a line that starts with # is a comment. By default, unless it is surely a command.',
    error: 'What a line of error output can start with, separated by commas.',
  },
};

const DEFAULT_PROMPTS = '$,#,>,;';
const DEFAULT_SIGNS = DEFAULT_PROMPTS.split(',');

const listOf = (option: string) => (option ? option.split(',').filter(Boolean) : []);
const signsOf = (prompt: string) => (prompt === DEFAULT_PROMPTS ? DEFAULT_SIGNS : listOf(prompt));
const startsWithHash = (line: string) => /^\s*#/.test(line);

const chosenLanguage = embed((context) => context.options.lang);
const output = embed((context) => context.options.output, {
  resume: true,
  fallback: Generic.Output,
});
const unixShell = embed('shell', { state: 'typed' });
const windowsShells: [RegExp, Embed][] = [
  [re`^\s*${powershellPrompt}`, embed('powershell')],
  [re`^\s*${cmdPrompt}`, embed('batchfile')],
];

function inputAt(prompt: string, { options }: Context): Embed {
  if (!/^(?:shell|(?:ba|k|z)?sh)$/.test(options.lang)) return chosenLanguage;
  const windows = windowsShells.find(([pattern]) => pattern.test(prompt));
  return windows?.[1] ?? unixShell;
}

/**
 * How a block shows its commands: after a user's prompts, with no prompts, or in neither way, in
 * which case `#` and `>` may be its prompts.
 */
type Layout = 'prompted' | 'bare' | 'other';

function layoutOf({ text, options }: Context): Layout {
  const isDefault = options.prompt === DEFAULT_PROMPTS;
  const signs = signsOf(options.prompt).filter((sign) => !isDefault || sign !== ';');
  const lines = text.split('\n').filter((line) => line.trim() && !startsWithHash(line));
  const hasPrompt = (line: string) =>
    (isDefault && zshPromptLength(line)) || (!/^\s*>/.test(line) && promptLength(line, signs));
  if (lines.some(hasPrompt) || lines[0]?.startsWith('> ')) return 'prompted';
  return lines.length && looksLikeCommand(lines[0]) ? 'bare' : 'other';
}

const session = perRun(() => ({
  layout: undefined as Layout | undefined,
  /** Whether the prompt of a system's shell has been seen, and whether it was zsh's. */
  system: false,
  zsh: false,
  /** The last line typed at such a prompt. */
  lastCommand: '',
  /** Whether that may have begun a shell of the superuser. */
  superuser: false,
}));

const becomesSuperuser =
  /^(?:(?:sudo )?(?:su|chroot|bash)\b|sudo -[is]$|ssh root@\S+$|(?:sudo )?(?:docker|podman|kubectl) .*-(?:it|ti) )/;

/** Copy would run a comment that is taken for a command, so a lone `#` needs evidence. */
function isRootPrompt(line: string, context: Context): boolean {
  const { options } = context;
  if (options.comments) return !context.flag('comments');
  if (!signsOf(options.prompt).includes('#')) return false;
  if (options.prompt !== DEFAULT_PROMPTS) return true;
  const { layout, superuser } = session(context);
  const command = /^#(?: |$)(.*)/.exec(line.trim())?.[1];
  if (command === undefined) return false;
  if (superuser) return !command || command === 'exit' || looksLikeCommand(command);
  return layout === 'other' && looksLikeCommand(command);
}

/** The length of a line's prompt, given what the session has shown so far, or 0. */
function findPrompt(line: string, context: Context): number {
  const { prompt } = context.options;
  const memory = session(context);
  if (prompt === DEFAULT_PROMPTS) {
    const zsh = memory.zsh || !memory.system ? zshPromptLength(line) : 0;
    memory.zsh ||= zsh > 0;
    if (zsh) return zsh;
    // These start the output of npm, diff, curl or dig, and the marked line of a code frame.
    if (memory.system ? /^\s*[>;]/.test(line) : /^\s*> +(?:\S+@\d|\d+ \|)/.test(line)) return 0;
  }
  // `word> ` is then a prompt only if it names a shell, or what the last command started.
  const word = /^([a-z][\w.-]+)[$#>]\s/.exec(line)?.[1];
  const stray =
    word && memory.system && !/sh(?:-[\d.]+)?$/.test(word) && !memory.lastCommand.includes(word);
  return stray ? 0 : promptLength(line, signsOf(prompt));
}

function readCommand(line: string, length: number, context: Context): void {
  const memory = session(context);
  const prompt = line.slice(0, length);
  if (!/^\s*(?:[a-z][\w.-]+[$#>]|[#>;])\s*$/.test(prompt)) {
    memory.system = true;
    memory.lastCommand = line.slice(length, length + 240);
    memory.superuser = becomesSuperuser.test(memory.lastCommand);
  }
  beginEntry(context, prompt, inputAt(prompt, context));
}

const readLine: Callback = ([line], context) => {
  const { options } = context;
  const memory = session(context);
  memory.layout ??= layoutOf(context);
  const isRemark = startsWithHash(line) && !isRootPrompt(line, context);
  // With no space after it, `#` starts a directive, a shebang or a numbered step.
  const isComment = isRemark && (/^\s*#+(?:\s|$)/.test(line) || context.flag('comments'));
  if (isComment || /^\s*(?:<\.\.\.>|\.\.\.)\s*$/.test(line)) return context.emit(Comment);
  const prompt = isRemark || memory.layout === 'bare' ? 0 : findPrompt(line, context);
  if (prompt || (memory.layout === 'bare' && mayBeCommand(line))) {
    return readCommand(line, prompt, context);
  }
  if (listOf(options.error).some((start) => line.startsWith(start))) {
    return context.emit(Generic.Error, line.length + 1);
  }
  const indent = options.output ? line.length - line.trimStart().length : line.length + 1;
  context.emit(Generic.Output, indent);
  context.emit(output, line.length + 1 - indent);
};

const commands: Dialect = {
  continuation: commandContinuation,
  endsAt(next, entry, { options, embedded }) {
    if (!options.output) return false;
    const line = lastLine(entry);
    const inHeredoc = embedded?.state === 'typedHeredoc' && !/^(?:> )?[A-Z_]+$/.test(line);
    const asksForMore = inHeredoc || line.includes('<<') || joiningSign.test(line);
    return !asksForMore && !secondaryPrompt.test(next) && !blockLine.test(next);
  },
};

export default lexer({
  options: { lang: 'shell', output: '', prompt: DEFAULT_PROMPTS, comments: '', error: '' },
  embeds: ['shell', 'powershell', 'batchfile'],
  states: {
    root: [rule(/[^\n]+|(?<![^\n])(?=\n)/, readLine), rule(/\n/, Text)],
    entry: entryLines(commands),
  },
});
