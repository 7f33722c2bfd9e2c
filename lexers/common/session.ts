// What all sessions share: entries, each a prompt and the lines typed at it, with output between.
// Copy takes an entry up to the next line that starts as `go`, `gr`, `gt` or a comment, so output
// must either start so, or follow a newline that `endsAt` has marked.
import {
  Generic,
  Text,
  lexer,
  otherwise,
  perRun,
  pop,
  push,
  re,
  rule,
  type Context,
  type Embed,
  type Lexer,
  type Rules,
} from '../../src/engine/vocabulary.ts';
import { lineAt } from './lines.ts';

export interface Entry {
  readonly input: Embed;
  /** The prompt that began the entry. */
  readonly prompt: string;
  /** The lines so far, without their prompts. */
  readonly lines: string[];
  /** Whether the latest line had a prompt. */
  prompted: boolean;
}

export interface Dialect {
  /** The prompt, perhaps empty, with which the next line goes on with an entry, if it does. */
  continuation(next: string, entry: Entry, context: Context): string | undefined;
  /** Whether the entry surely ends here, before output that another lexer colours. */
  endsAt?(next: string, entry: Entry, context: Context): boolean;
}

const current = perRun((): { entry?: Entry } => ({}));

export const lastLine = ({ lines }: Entry): string => lines[lines.length - 1];

/** Whether the lexer of the input has stopped inside a string, a bracket or the like. */
export const isUnfinished = ({ embedded }: Context): boolean =>
  embedded !== undefined && embedded.state !== 'root';

/** Whether a document has wrapped a call or a literal, and left out the further prompts. */
export function isWrapped(next: string, entry: Entry): boolean {
  const last = lastLine(entry);
  const wasWrapped = entry.lines.length > 1 && !entry.prompted;
  if (/^\s*[)\]}]/.test(next)) return wasWrapped;
  const inBlock = wasWrapped && /[([{]$/.test(entry.lines[0]) && /^\s+[^\s)\]}]/.test(last);
  return /^\s+\S/.test(next) && (inBlock || /[,([{:\\]$/.test(last));
}

/** Begins an entry at the start of its line. The lexer must have the state `entry`. */
export function beginEntry(context: Context, prompt: string, input: Embed): void {
  current(context).entry = { input, prompt, lines: [], prompted: prompt !== '' };
  context.emit(Generic.Prompt, prompt.length);
  context.go(push('entry'));
}

/** The state `entry`. It takes one line at a time, so that the input's lexer has read the last. */
export const entryLines = (dialect: Dialect): Rules => [
  rule(/[^\n]*/, ([line], context) => {
    const entry = current(context).entry!;
    const resume = entry.lines.length > 0;
    const prompt = resume ? dialect.continuation(line, entry, context) : '';
    if (prompt === undefined) return false;
    if (resume) entry.prompted = prompt !== '';
    entry.lines.push(line.slice(prompt.length));
    const next = lineAt(context.text, context.position + line.length + 1);
    const ends = dialect.endsAt?.(next, entry, context);
    context.emit(Generic.Prompt, prompt.length);
    context.emit({ ...entry.input, resume }, lastLine(entry).length + (ends ? 0 : 1));
    if (!ends) return;
    context.emit(Generic.Output, 1);
    context.go(pop);
  }),
  otherwise(pop),
];

interface Repl {
  /** Each prompt, with the space after it, and the language that is typed at it. */
  prompts: readonly (readonly [pattern: RegExp, input: Embed])[];
  /** The prompt for the further lines of an entry. */
  secondary?: RegExp;
  /** Whether a line that has no prompt goes on with the entry. */
  continues?(next: string, entry: Entry, context: Context): boolean;
  /** Replaces those two, where a secondary prompt needs more evidence. */
  continuation?: Dialect['continuation'];
  /** Rules for lines of output. What they leave is plain output. */
  output?: Rules;
  /** Whether those rules start a line with the colours of code. */
  coloursOutput?: boolean;
  states?: Lexer['states'];
}

/** The lexer of a program that reads entries at a prompt. */
export function repl(program: Repl): Lexer {
  const prompts = program.prompts.map(([pattern, input]) => ({ pattern: re`^${pattern}`, input }));
  const secondary = program.secondary && re`^${program.secondary}`;
  const dialect: Dialect = {
    continuation(next, entry, context) {
      const prompt = secondary?.exec(next)?.[0] ?? program.continuation?.(next, entry, context);
      if (prompt) return prompt;
      if (prompts.some(({ pattern }) => pattern.test(next))) return undefined;
      return program.continues?.(next, entry, context) ? '' : prompt;
    },
    endsAt: (next) => !!program.coloursOutput && !secondary?.test(next) && !/^[\s)\]}]/.test(next),
  };
  const languages = prompts.map(({ input }) => input.language);
  return lexer({
    embeds: languages.filter((name) => typeof name === 'string').map((name) => name.split('?')[0]),
    states: {
      root: [
        prompts.map(({ pattern, input }) =>
          rule(pattern, ([prompt], context) => beginEntry(context, prompt, input)),
        ),
        rule(/(?<=[^\n])\n/, Text),
        program.output ?? [],
        rule(/[^\n]+\n?|\n/, Generic.Output),
      ],
      entry: entryLines(dialect),
      ...program.states,
    },
  });
}
