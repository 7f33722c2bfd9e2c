import {
  Comment,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  goto,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Callback,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { lineAt } from './common/lines.ts';

export const meta: Meta = { title: 'Directory tree', aliases: ['treeview'] };

/** Box drawing, or the `|--`, `+--`, `` `-- `` and `\---` that stand for it, and the indentation. */
const branches =
  /(?:[ \t\u00a0|\u2500-\u257f]|[+`\\'](?=[-─])|(?<=[-|+`\\'─])-|[-*](?=[- ])){1,400}/;
const branchesAhead = re`^${branches}`;
const name = /\S+(?: (?![#(←→<—–]|\/\/|-+>? )\S+)*/;

const depthOf = (line: string) => branchesAhead.exec(line)?.[0].length ?? 0;

/** A directory ends in a slash, or has something beneath it. */
const entry: Callback = ([found], context) => {
  const { text, position } = context;
  const start = position && text.lastIndexOf('\n', position - 1) + 1;
  const line = lineAt(text, start);
  const next = lineAt(text, start + line.length + 1);
  const hasEntries = depthOf(next) > depthOf(line) && depthOf(next) < next.length;
  context.emit(hasEntries || /[/\\]$/.test(found) ? Name.Class : Name);
};

export default lexer({
  states: {
    root: [
      rule(/\n/, Text),
      rule(/^\d+ director(?:y|ies)(?:, \d+ files?)?$/, Comment),
      rule(/[ \t]+/, Text),
      rule(branches, Punctuation),
      rule(/(?:#|\/\/) .*|(?:\.\.\.|…).*/, Comment),
      // What `tree -p` and `tree -h` add.
      rule(/\[[^\]\n]{1,80}\](?= {2}\S)/, Name.Attribute),
      rule(name, entry, push('note')),
      rule(/[^]/, Text),
    ],
    note: [
      rule(/[^\S\n]+/, Text),
      rule(/->(?= \S+$)/, Operator, goto('target')),
      rule(/[^\n]+/, Comment),
      otherwise(pop),
    ],
    target: [rule(/.+/, Str.Other, pop)],
  },
});
