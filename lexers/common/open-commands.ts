// Whether a shell command goes on over the next line. Its lexer's state tells what is open.
import { perRun, type Context } from '../../src/engine/vocabulary.ts';
import { lineAt } from './lines.ts';
import { lastLine, type Entry } from './session.ts';
import { promptLength } from './shell-prompts.ts';

export const secondaryPrompt =
  /^(?:>>?|More\?|(?:d?quote|heredoc|pipe|cmdand|cmdor|cmdsubst|for|while|if|then|else|function)>)(?: |$)/;
/** A line's last sign may ask for more even of a shell other than the one that is lexed. */
export const joiningSign = /(?:\\|\s[`^|]|&&)$/;
/** Documents often leave the prompts out of a loop or a function, and indent it instead. */
export const blockLine = /^(?:\s+\S|(?:do|done|then|elif|else|fi|esac)\b|[)}])/;

/** The quote that ends each state of the shell's or PowerShell's strings. */
const closingQuotes: Record<string, string | undefined> = {
  single: "'",
  ansi: "'",
  double: '"',
  string: '"',
  literalHere: "'@",
  here: '"@',
};

/** Where the last search ended and what it found, so that no line is searched twice. */
const search = perRun(() => ({ end: 0, found: false }));

/** Whether a line that `closes` comes before the end of the text, or before one that `stops`. */
function closesLater(context: Context, closes: (line: string) => boolean, stops = false): boolean {
  const last = search(context);
  if (context.position < last.end) return last.found;
  last.found = false;
  for (last.end = context.position; last.end < context.text.length && !last.found;) {
    const line = lineAt(context.text, last.end);
    if (stops && promptLength(line, ['$'])) break;
    last.found = closes(line);
    last.end += line.length + 1;
  }
  return last.found;
}

/** A heredoc that is never closed is left to be output. */
function heredocCloses(entry: Entry, context: Context): boolean {
  let opener: string | undefined;
  return closesLater(context, (line) => {
    opener ??= entry.lines.findLast((earlier) => earlier.includes('<<')) ?? '';
    const word = line.replace(secondaryPrompt, '').trim();
    return /^[\w!.-]+$/.test(word) && opener.split(/[\s<>'"\\|;)]+-?/).includes(word);
  });
}

/** The prompt, perhaps empty, with which the next line goes on with the command, if it does. */
export function commandContinuation(
  next: string,
  entry: Entry,
  context: Context,
): string | undefined {
  const state = context.embedded?.state ?? 'root';
  const prompt = secondaryPrompt.exec(next)?.[0];
  if (state === 'typedHeredoc') {
    if (!heredocCloses(entry, context)) return undefined;
    return (entry.prompted && prompt) || '';
  }
  const last = lastLine(entry);
  const closed = state === 'root' || state === 'typed';
  if (closed && !(/\s[`^]$/.test(last) || (state === 'root' && / \\$/.test(last))))
    return undefined;
  if (prompt) return prompt;
  const quote = closingQuotes[state];
  let continues = blockLine.test(next);
  if (state === 'piped' || joiningSign.test(last)) {
    continues ||= !promptLength(next, ['$', '>']);
  } else if (quote) {
    // A stray quote must not swallow the output: it has to close.
    continues = closesLater(context, (line) => line.includes(quote), true);
  }
  return continues ? '' : undefined;
}
