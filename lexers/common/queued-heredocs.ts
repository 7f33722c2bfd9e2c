// Heredocs whose bodies wait for the end of the line, which may open several and go on as code.
import {
  Text,
  perRun,
  pop,
  push,
  rule,
  type Context,
  type Rules,
  type Token,
} from '../../src/engine/vocabulary.ts';

interface Heredoc {
  readonly tag: string;
  /** Whether the closing tag may be indented. */
  readonly indented: boolean;
  /** The state of the body. Its first rule is `heredocEnd`. */
  readonly state: string;
}

const memory = perRun(() => ({
  waiting: [] as Heredoc[],
  open: [] as Heredoc[],
  text: '',
  lines: new Map<string, number>(),
}));

/** Whether a later line is just `tag`, which tells a heredoc from a left shift. */
export function closesLater(context: Context, tag: string): boolean {
  const data = memory(context);
  if (data.text !== context.text) {
    data.text = context.text;
    data.lines.clear();
    for (const line of data.text.matchAll(/^.+/gm)) data.lines.set(line[0].trim(), line.index);
  }
  return (data.lines.get(tag) ?? 0) > context.position;
}

export function queueHeredoc(context: Context, heredoc: Heredoc): void {
  memory(context).waiting.push(heredoc);
}

/** A newline that begins the waiting bodies. Only states in which one may wait pay for it. */
export const heredocBodies = rule(/\n/, (_, context) => {
  const { waiting, open } = memory(context);
  context.emit(Text);
  if (context.state === 'heredocLine') context.go(pop);
  for (const heredoc of waiting.splice(0).reverse()) {
    open.push(heredoc);
    context.go(push(heredoc.state));
  }
});

export const heredocEnd = (token: Token): Rules => [
  rule(/^.*/, ([line], context) => {
    const { open } = memory(context);
    const { tag, indented } = open.at(-1)!;
    if ((indented ? line.trim() : line.trimEnd()) !== tag) return false;
    open.pop();
    context.emit(token);
    context.emit(Text, 1);
    context.go(pop);
  }),
];
