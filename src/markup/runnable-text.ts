import type { Colouring } from './colouring.ts';

const SESSIONS = ['console', 'irb'];

/** A block's code without its callouts; of a session that has prompts, only the commands. */
export function runnableText(colouring: Colouring, language: string): string {
  if (!SESSIONS.includes(language)) return colouring.code;
  const commands: string[] = [];
  let line = '';
  /** Whether the line has a prompt, or continues a command. Output in any language has neither. */
  let typed = false;
  let prompted = false;
  const tokens = colouring.tokens(0, colouring.text.length, true);
  for (const { type, text } of [...tokens, { type: 'go', text: '\n' }]) {
    for (const piece of text.split(/(\r?\n)/).filter(Boolean)) {
      if (piece.endsWith('\n')) {
        if (typed) commands.push(line);
        // A command goes on past a backslash, and inside a string or heredoc.
        typed &&= line.endsWith('\\') || /^(?:s|dl)/.test(type);
        line = '';
      } else if (type === 'gp') typed = prompted = true;
      else if (type === 'go' || type === 'gr') typed &&= !!line;
      else line += piece;
    }
  }
  return prompted ? commands.join('\n') : colouring.code;
}
