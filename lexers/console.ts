import {
  Comment,
  Generic,
  Name,
  Str,
  Text,
  embed,
  lexer,
  perRun,
  re,
  rule,
  type Callback,
  type Context,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { lineAt } from './common/lines.ts';
import { heredocOf, heredocOpener, type Heredoc } from './common/shell-heredocs.ts';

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
    comments: 'Whether a line that starts with # is a comment. It is if no prompt ends with #.',
    error: 'What a line of error output can start with, separated by commas.',
  },
};

const DEFAULT_PROMPTS = '$,#,>,;';
/** No prompt is longer, which bounds the search for one. */
const LONGEST_PROMPT = 240;

// What may come before a prompt's last sign. Anything looser takes output for prompts.
const environment = /(?:\([\w./@:+ -]+\) ?)*/;
const path = /(?:~|\/(?=[\w$# ]))[^\s$#<>]*/;
const branch = /(?: ?\([^()]*\)| \[[^[\]]*\])? ?/;
const login = re`[\w.-]+@[\w.-]+(?::[^$#<>]*| (?:(?:MINGW\d+|MSYS|UCRT64) )?${path}${branch}| ?)`;
const place = re`${login}|\[[^[\]]+\]|[\w.-]+:(?:[^\s$#]+ [\w.-]+|${path} ?)|${path}${branch}`;
const windowsPlace = /PS(?: [^<>]*)?|[A-Z]:\\[^<>]*/;
const program = /[a-z][\w.-]+/;
const beforeSign: Record<string, RegExp> = {
  '%': re`^${environment}(?:${place}|[\w.-]+@[\w.-]+ \S+ |${program})?$`,
  '>': re`^${environment}(?:${windowsPlace}|${login}|${path}|${program})?$`,
  ';': /^$/,
};
const beforeOtherSigns = re`^${environment}(?:${place}|└─|${program})?$`;
/** What a sign with no space after it may start, other than a variable, directive or frame. */
const attachedCommand =
  /^(?!(?:include|define|undef|ifn?def|if|elif|else|endif|pragma)\b|\w+ ?(?:=|->))(?:[a-z@]|\.\/)|^[A-Z][a-z]+ /;

/** The prompts of zsh and its themes. Their signs also start output, so other prompts rule them out. */
const zshPrompt = re`^${environment}(?:(?:[\w.-]+@[\w.-]+ \S+ )?%|❯|➜ +\S+(?: git:\([^()]*\))?(?: ✗)?)(?: +(?=[a-z./~]|\w+=)| *$)`;

const listOf = (option: string) => option.split(',').filter(Boolean);

/** The length of the prompt that starts a line, with the space after it, or 0. */
function promptLength(line: string, signs: string[]): number {
  const indent = line.length - line.trimStart().length;
  const head = line.slice(indent, indent + LONGEST_PROMPT);
  for (const sign of signs) {
    const at = head.indexOf(sign);
    if (at < 0) continue;
    const before = head.slice(0, at);
    if (!(beforeSign[sign] ?? beforeOtherSigns).test(before)) continue;
    const end = indent + at + sign.length;
    const command = line.slice(end).trimStart();
    if (!command || /\s/.test(line[end]) || /\s$/.test(sign)) return line.length - command.length;
    if (before ? /@.*[:\]]|:\\/.test(before) : sign !== ';' && attachedCommand.test(command))
      return end;
  }
  return 0;
}

/** What the lines of a shell command have left open. */
interface Pending {
  quote: string;
  depth: number;
  joined: boolean;
  heredocs: Heredoc[];
}

const shellPiece = re`<<<|${heredocOpener}|\\.?|\$'|\(\(|\)\)|&&|\|\||\s+|[\w./=-]+|[^]`;

function scan(line: string, pending: Pending): void {
  const pieces = new RegExp(shellPiece, 'y');
  let last = ';';
  let arithmetic = false;
  for (let match; (match = pieces.exec(line));) {
    const [piece, operator, , word] = match;
    if (pending.quote) {
      if (operator || (pending.quote === "'" && piece[0] === '\\'))
        pieces.lastIndex = match.index + 1;
      else if (piece.endsWith(pending.quote.slice(-1)) && piece[0] !== '\\') pending.quote = '';
    } else if (piece === '#' && !/\S/.test(line.charAt(match.index - 1))) break;
    else if (/^\$?['"`]$/.test(piece)) pending.quote = piece;
    else if (operator && !arithmetic) pending.heredocs.push(heredocOf(operator, word));
    else if (/^[({]/.test(piece)) pending.depth += piece.length;
    else if (/^[)}]/.test(piece)) pending.depth -= piece.length;
    else if (/^(?:[;|&({]|do$|then$|else$)/.test(last)) {
      if (/^(?:if|for|while|until|case)$/.test(piece)) pending.depth++;
      else if (/^(?:fi|done|esac)$/.test(piece)) pending.depth--;
    }
    if (/^(?:\(\(|\)\))$/.test(piece)) arithmetic = piece === '((';
    if (piece.trim()) last = piece;
  }
  pending.joined = /^(?:\\|\|\|?|&&)$/.test(last) || /\s[`^]$/.test(line);
  if (pending.joined && last === '`') pending.quote = '';
}

const secondaryPrompt =
  /^(?:>>?|(?:d?quote|heredoc|pipe|cmdand|cmdor|cmdsubst|for|while|if|then|else|function)>)(?: |$)/;
const command = embed((context) => context.options.lang);
const moreCommand = embed((context) => context.options.lang, { resume: true });
const output = embed((context) => context.options.output, {
  resume: true,
  fallback: Generic.Output,
});

const session = perRun(() => ({ unix: false, zsh: false, lastCommand: '', unclosedUntil: 0 }));

/** Whether a line that passes `test` comes before the next prompt of a user's shell. */
function comesBeforePrompt(context: Context, test: (line: string) => boolean, stop = true) {
  const { text } = context;
  const memory = session(context);
  if (context.position < memory.unclosedUntil) return false;
  let at = context.position;
  while (at < text.length) {
    const line = lineAt(text, at);
    if (stop && promptLength(line, ['$'])) break;
    if (test(line)) return true;
    at += line.length + 1;
  }
  memory.unclosedUntil = at;
  return false;
}

/** Emits the bodies of heredocs. One that is never closed is left to be output. */
function readHeredoc(context: Context, { delimiter }: Heredoc): void {
  const closes = (line: string) => line.replace(secondaryPrompt, '').trim() === delimiter;
  if (!comesBeforePrompt(context, closes, false)) return;
  const prompted = secondaryPrompt.test(lineAt(context.text, context.position));
  for (let closed = false; !closed;) {
    const line = lineAt(context.text, context.position);
    const prompt = (prompted && secondaryPrompt.exec(line)?.[0].length) || 0;
    closed = closes(line);
    context.emit(Generic.Prompt, prompt);
    context.emit(closed ? Name.Constant : Str.Heredoc, line.length - prompt + 1);
  }
}

function readCommand(context: Context, signs: string[]): void {
  const { text } = context;
  const pending: Pending = { quote: '', depth: 0, joined: false, heredocs: [] };
  let closingQuote = '';
  for (let emitter = command; context.position < text.length; emitter = moreCommand) {
    const line = lineAt(text, context.position);
    scan(line, pending);
    context.emit(emitter, line.length + 1);
    if (!pending.quote && !line.endsWith('\\')) {
      for (const heredoc of pending.heredocs.splice(0)) readHeredoc(context, heredoc);
    }
    const next = lineAt(text, context.position);
    const prompt = secondaryPrompt.exec(next)?.[0].length ?? 0;
    const quote = pending.quote.slice(-1);
    if (prompt) {
      if (!(quote || pending.joined || pending.depth > 0)) return;
    } else if (quote && !pending.joined) {
      // An apostrophe in prose must not swallow the output: the quote has to close.
      const known = closingQuote === quote && !line.includes(quote);
      if (!known && !comesBeforePrompt(context, (later) => later.includes(quote))) return;
      closingQuote = quote;
    } else if (
      pending.joined ? !/^\s/.test(next) && promptLength(next, signs) : !isBlockLine(next, pending)
    ) {
      return;
    }
    context.emit(Generic.Prompt, prompt);
  }
}

/** Documents often leave the prompts out of a loop or a function, and indent it instead. */
const isBlockLine = (line: string, { depth }: Pending) =>
  depth > 0 && /^(?:\s+\S|(?:do|done|then|elif|else|fi|esac)\b|[)}])/.test(line);

const readLine: Callback = ([line], context) => {
  const { options } = context;
  const memory = session(context);
  const signs = listOf(options.prompt);
  const trimmed = line.trim();
  const comments = options.comments ? context.flag('comments') : !signs.includes('#');
  if (/^(?:<\.\.\.>|\.\.\.)$/.test(trimmed) || (comments && trimmed[0] === '#')) {
    return context.emit(Comment);
  }
  // Once a Unix prompt has been seen, these start the output of npm, diff, curl or dig. An indented
  // `#` is a comment in a file that is being shown.
  const quoted = memory.unix && options.prompt === DEFAULT_PROMPTS && /^\s*[>;]|^\s+#/.test(line);
  // After one, `word> ` is a prompt only if it names a shell, or what the last command started.
  const word = /^([a-z][\w.-]+)[$#>]\s/.exec(line)?.[1];
  const stray =
    word && memory.unix && !/sh(?:-[\d.]+)?$/.test(word) && !memory.lastCommand.includes(word);
  const mayBeZsh = options.prompt === DEFAULT_PROMPTS && (memory.zsh || !memory.unix);
  const zsh = mayBeZsh ? zshPrompt.exec(line.slice(0, LONGEST_PROMPT))?.[0].length : 0;
  if (zsh) memory.unix = memory.zsh = true;
  const prompt = zsh || (quoted || stray ? 0 : promptLength(line, signs));
  if (prompt) {
    if (!word) {
      memory.unix ||= /^[^#].*[$#]|^\$/.test(line.slice(0, prompt));
      memory.lastCommand = line.slice(0, LONGEST_PROMPT);
    }
    context.emit(Generic.Prompt, prompt);
    // A root prompt with nothing before it is often a comment, so its quotes stay on its line.
    if (trimmed[0] === '#' && /\w'\w/.test(line) && !line.endsWith('\\')) context.emit(command);
    else readCommand(context, signs);
  } else if (listOf(options.error).some((start) => line.startsWith(start))) {
    context.emit(Generic.Error, line.length + 1);
  } else context.emit(options.output ? output : Generic.Output, line.length + 1);
};

export default lexer({
  options: { lang: 'shell', output: '', prompt: DEFAULT_PROMPTS, comments: '', error: '' },
  embeds: ['shell'],
  states: { root: [rule(/[^\n]+|(?<![^\n])(?=\n)/, readLine), rule(/\s/, Text)] },
});
