import { type Context, type Emitter } from '../../src/engine/vocabulary.ts';

/** The length of the lines after offset `from` that are indented deeper than its own line. */
export function deeperLines({ text }: Context, from: number): number {
  const indentation = /[ \t]*/y;
  indentation.lastIndex = text.lastIndexOf('\n', from - 1) + 1;
  const depth = indentation.exec(text)![0].length;
  const line = /\n(?:[ \t]*\n)*([ \t]*)\S.*/y;
  line.lastIndex = from;
  let end = from;
  while ((line.exec(text)?.[1].length ?? 0) > depth) end = line.lastIndex;
  return end - from;
}

/** A callback for a match that ends a line: colours it, and the lines indented under it. */
export const withDeeperLines =
  (head: Emitter, body = head) =>
  (_: readonly string[], context: Context): void => {
    context.emit(head);
    context.emit(body, deeperLines(context, context.position));
  };
