// Runs a lexer that a test has written, with no loading.
import { Run } from '../../src/engine/run.ts';
import { toTokenList, type TextToken } from '../../src/engine/token-list.ts';
import { tokenClasses } from '../../src/engine/tokens.ts';
import { lexer, type Lexer, type Rules } from '../../src/engine/vocabulary.ts';

interface RunOptions {
  /** The characters to lex between two stops. */
  step?: number;
  /** The languages that can be embedded. */
  known?: Record<string, Lexer>;
  maxLength?: number;
}

export function run(text: string, definition: Lexer, options: RunOptions = {}): TextToken[] {
  const { step = Infinity, known = {}, maxLength = Infinity } = options;
  const job = new Run({ text, options: {}, maxLength }, definition, (name) => known[name] ?? null);
  const pairs: number[] = [];
  do {
    job.advance(step);
    for (const number of job.take()) pairs.push(number);
  } while (!job.done);
  return toTokenList(text, Int32Array.from(pairs), tokenClasses);
}

/** The text with each token marked as «class|text». */
export const marked = (...call: Parameters<typeof run>): string =>
  run(...call)
    .map(({ type, text }) => (type ? `«${type}|${text}»` : text))
    .join('');

export const root = (...rules: Rules): Lexer => lexer({ states: { root: rules } });
