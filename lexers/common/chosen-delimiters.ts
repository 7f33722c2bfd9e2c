// Literals whose author picks the delimiter, such as %w(a b) and ~r|a/b|.
import {
  perRun,
  pop,
  push,
  rule,
  type Callback,
  type Rules,
  type Token,
} from '../../src/engine/vocabulary.ts';

export const closerOf = (opener: string): string => ')]}>'['([{<'.indexOf(opener)] ?? opener;

const literals = perRun(() => [] as { nester?: string; closer: string; depth: number }[]);

/** Enters `state`. The pattern's first group is the opening delimiter. */
export const openDelimited =
  (token: Token, state: string, nests = true): Callback =>
  ([, opener], context) => {
    const closer = closerOf(opener);
    literals(context).push({ nester: nests ? opener : undefined, closer, depth: 1 });
    context.emit(token);
    context.go(push(state));
  };

/** The rules of a state that `openDelimited` enters. `after` is what the closer does. */
export function delimited(token: Token, inside: Rules, after = pop): Rules {
  const delimiter: Callback = ([mark], context) => {
    const literal = literals(context).at(-1)!;
    if (mark === literal.closer[0] && context.text.startsWith(literal.closer, context.position)) {
      context.emit(token, literal.closer.length);
      if (--literal.depth) return;
      literals(context).pop();
      context.go(after);
    } else if (mark === literal.nester) {
      literal.depth++;
      context.emit(token);
    } else return false;
  };
  return [rule(/[^\w\s]/, delimiter), inside, rule(/[\w\s]+|\\?[^]/, token)];
}
