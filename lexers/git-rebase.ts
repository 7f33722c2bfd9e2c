import {
  Keyword,
  Name,
  Num,
  Str,
  Text,
  embed,
  goto,
  lexer,
  otherwise,
  pop,
  push,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { hashComment } from './common/comments.ts';
import { whiteSpace } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'Git rebase list',
  filenames: ['git-rebase-todo'],
};

const gap = rule(/[ \t]+/, Text);

export default lexer({
  states: {
    root: [
      whiteSpace,
      hashComment,
      rule(
        /[a-z-]+(?!\S)/,
        words([
          [Keyword, 'pick p reword r edit e squash s fixup f drop d revert', push('commit')],
          [Keyword, 'label l reset t update-ref u', push('label')],
          [Keyword, 'merge m', push('label')],
          [Keyword, 'exec x', push('command')],
          [Keyword, 'break b noop'],
        ]),
      ),
      rule(/.+/, Text),
    ],
    commit: [
      gap,
      rule(/-[cC]\b/, Name.Attribute),
      rule(/[\da-f]{4,}\b/, Num.Hex, goto('subject')),
      otherwise(goto('subject')),
    ],
    subject: [gap, rule(/.*/, Str, pop)],
    label: [
      gap,
      rule(/(-[cC])( +)([\da-f]+)\b/, [Name.Attribute, Text, Num.Hex]),
      rule(/[^\s#]\S*/, Name.Label),
      otherwise(pop),
    ],
    command: [rule(/.*/, embed('shell'), pop)],
  },
});
