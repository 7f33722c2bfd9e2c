import type { TextToken } from '../engine/token-list.ts';

/** Lexers that tell input from output. Markdown, say, has prompts only in the code that it quotes. */
const READS_SESSIONS =
  /^(?:console|shell|powershell|batchfile|irb|pycon|psql|doscon|rconsole|.+-(?:repl|session))$/;

const isPrompt = ({ type }: TextToken) => type === 'gp';
const isOutput = ({ type }: TextToken) => /^g[ort]$/.test(type);
const textOf = (tokens: readonly TextToken[]) => tokens.map(({ text }) => text).join('');

function isSession(tokens: readonly TextToken[], language?: string): boolean {
  if (!tokens.some(isPrompt)) return false;
  // Python marks a prompt anywhere, but tells output from code only in a text that starts with one.
  if (language === 'python') return /^\s*>>>(?:\s|$)/.test(textOf(tokens));
  return !language || READS_SESSIONS.test(language);
}

/** Each line's tokens, of which the last holds the line's end. */
function splitLines(tokens: readonly TextToken[]): TextToken[][] {
  const lines: TextToken[][] = [[]];
  for (const { type, text } of tokens) {
    for (const piece of text.match(/[^\n]*\n|[^\n]+/g) ?? []) {
      lines[lines.length - 1].push({ type, text: piece });
      if (piece.endsWith('\n')) lines.push([]);
    }
  }
  return lines.filter((line) => line.length);
}

/**
 * What Copy takes: the commands of a session that has prompts, and all that shows of any other text.
 * A command runs from its prompt up to the next output, or comment at the margin.
 */
export function runnableText(tokens: readonly TextToken[], language?: string): string {
  if (!isSession(tokens, language)) return textOf(tokens.filter(({ type }) => type !== 'ansi-esc'));
  const commands: string[] = [];
  let typing = false;
  for (const line of splitLines(tokens)) {
    const prompted = line.some(isPrompt);
    const input = line.filter((token) => !isPrompt(token) && !isOutput(token));
    const isAside = isOutput(line[0]) || line[0].type.startsWith('c');
    typing = prompted || (typing && !isAside);
    if (typing) commands.push(textOf(input).replace(/\r?\n$|\r$/, ''));
    if (line.some(isOutput)) typing = false;
  }
  return commands.join('\n').replace(/(?<!\n)\n+$/, '');
}
