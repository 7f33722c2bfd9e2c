// The chunk `engine`, which every lexer's chunk depends on.
import type { Starter } from './job.ts';
import { Run } from './run.ts';
import type { Trace } from './scanner.ts';

export { vetted } from './vetted.ts';
export * from './vocabulary.ts';

const logRule: Trace = (state, rule, text) =>
  console.debug('Vermeil:', state, `${rule.pattern}`, JSON.stringify(text));

export const start: Starter = (task, lexer, find) =>
  new Run(task, lexer, find, task.debug ? logRule : undefined);
