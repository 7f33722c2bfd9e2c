import {
  Comment,
  Name,
  Punctuation,
  Text,
  lexer,
  otherwise,
  pop,
  push,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Brainfuck',
  aliases: ['bf'],
  filenames: ['*.b', '*.bf'],
  mimetypes: ['text/x-brainfuck'],
};

const remarks = [rule(/\s+/, Text), rule(/[^-+.,<>[\]\s][^-+.,<>[\]\n]*/, Comment.Single)];

export default lexer({
  start: ['preamble'],
  states: {
    root: [
      remarks,
      rule(/[-+.,]+/, Name.Function),
      rule(/[<>]+/, Name.Builtin),
      rule(/[[\]]+/, Punctuation),
    ],
    // Every cell starts at zero, so a loop before the first command never runs and may hold any
    // prose. One that opens with a command is more likely a fragment of a program.
    preamble: [
      remarks,
      rule(/\[(?=\s*[^-+.,<>[\]\s])/, Comment.Multiline, push('deadLoop')),
      otherwise(pop),
    ],
    deadLoop: [
      rule(/\[/, Comment.Multiline, push('deadLoop')),
      rule(/\]/, Comment.Multiline, pop),
      rule(/[^[\]]+/, Comment.Multiline),
    ],
  },
});
