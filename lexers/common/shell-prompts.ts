// Finds the prompt of a user's shell at the start of a line.
import { re } from '../../src/engine/vocabulary.ts';

/** No prompt is longer, which bounds the search for one. */
const LONGEST_PROMPT = 240;

// What may come before a prompt's last sign. Anything looser takes output for prompts.
const environment = /(?:\([\w./@:+ -]+\) ?)*/;
const path = /(?:~|\/(?=[\w$# ]))[^\s$#<>]*/;
const branch = /(?: ?\([^()]*\)| \[[^[\]]*\])? ?/;
const login = re`[\w.-]+@[\w.-]+(?::[^$#<>]*| (?:(?:MINGW\d+|MSYS|UCRT64) )?${path}${branch}| ?)`;
const place = re`${login}|\[[^[\]]+\]|[\w.-]+:(?:[^\s$#]+ [\w.-]+|${path} ?)|${path}${branch}`;
const windowsPlace = /PS(?: [^<>]*)?|[A-Za-z]:(?:\\[^<>]*)?/;
const program = /[a-z][\w.-]+/;
const beforeSign: Record<string, RegExp> = {
  '%': re`^${environment}(?:${place}|[\w.-]+@[\w.-]+ \S+ |${program})?$`,
  '>': re`^${environment}(?:${windowsPlace}|${login}|${path}|${program})?$`,
  ';': /^$/,
};
const beforeOtherSigns = re`^${environment}(?:${place}|└─|${program})?$`;
/** What `$` or `>` may start with no space after it: not a variable, nor an assignment. */
const attachedCommand = /^(?!\w+ ?(?:=|->))(?:[a-z]|\.\/)/;

/** The prompts of zsh and its themes. Their signs also start output, so other prompts rule them out. */
const zshPrompt = re`^${environment}(?:(?:[\w.-]+@[\w.-]+ \S+ )?%|❯|➜ +\S+(?: git:\([^()]*\))?(?: ✗)?)(?: +(?=[a-z./~]|\w+=)| *$)`;

/** The length of the prompt that starts a line, with the space after it, or 0. */
export function promptLength(line: string, signs: readonly string[]): number {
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
    const isBare = !/[;#]/.test(sign) && attachedCommand.test(command);
    if (before ? /@.*[:\]]|:\\|^PS/.test(before) : isBare) return end;
  }
  return 0;
}

export const zshPromptLength = (line: string): number =>
  zshPrompt.exec(line.slice(0, LONGEST_PROMPT))?.[0].length ?? 0;
