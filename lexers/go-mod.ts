import {
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  lexer,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { slashComment } from './common/comments.ts';
import { anyOf } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'Go module',
  aliases: ['go-module', 'gomod'],
  filenames: ['go.mod', 'go.work'],
};

const directive = anyOf(
  'exclude go godebug ignore module replace require retract tool toolchain use',
);

export default lexer({
  states: {
    root: [
      rule(re`^([ \t]*)(${directive})(?![^\s(])`, [Text, Keyword]),
      rule(/[^\S\n]+|\n/, Text),
      slashComment,
      rule(/"(?:[^"\\\n]|\\.)*"?|`[^`\n]*`?/, Str),
      rule(/=>|=/, Operator),
      rule(/[()[\],]/, Punctuation),
      rule(/(?:v|go)?\d+(?:\.\d+)+(?:[-+a-z][\w.+-]*)?(?![^\s,\])])/, Num),
      rule(/\w+(?==\w)/, Name.Attribute),
      rule(/(?<==)\w+/, Str),
      rule(/(?:[^\s()[\],="`/]|\/(?!\/))+/, Name.Namespace),
    ],
  },
});
