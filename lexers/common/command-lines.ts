// What documents put in the command lines of any shell, though no shell would read it.
import { Variable, re, rule } from '../../src/engine/vocabulary.ts';

const letter = String.raw`A-Za-z\u00c0-\uffff`;
const inside = String.raw`\w\u00c0-\uffff.:/@|()*+~,=-`;

/** `<your-key>`. In `<in >out`, `<in 2>log` and `</dev/null>log` the signs are redirections. */
export const placeholder = rule(
  re`<(?!/dev/)[_@./~]*[${letter}](?:[ ${inside}]|'s )*(?<![ |]| 2)>`,
  Variable,
);

const environment = /(?:\([\w.-]+\) ?)?/;

/** The prompts that could be nothing else at the start of a line of a script. */
export const unixPrompt = re`${environment}(?:(?:[\w.-]+@[\w.-]+(?::[^\s$#]*| [~/]\S* )?|\[[\w.-]+@[^\]\n]+\])[$#%]|(?:~[\w/.-]* ?)?\$|[%❯➜]) +[\w./~"([{#<$\\]`;
export const powershellPrompt = re`${environment}(?:\[[\w.:@ -]+\]: )?PS(?: [^<>\n]*|\[[^\]\n]*\] ?)?>`;
export const cmdPrompt = re`${environment}[A-Za-z]:(?:\\[^<>|"\n]*)?>`;
/** On the first line, `> npm test` has a prompt, but `> out.log` empties a file. */
export const anglePrompt = /(?<![^])\s*> +[A-Za-z][\w-]*(?: +[\w."'-]|$)/;

/** All the text from a line that starts with the prompt. */
export const fromPrompt = (prompt: RegExp): RegExp => re`(?:^|\s*\n)[ \t]*${prompt}[^]*`;
