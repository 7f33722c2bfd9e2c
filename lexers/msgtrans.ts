import {
  Comment,
  Operator,
  Str,
  Text,
  Variable,
  lexer,
  pop,
  push,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'MessageTrans',
  filenames: ['Messages', 'Message[0-9]', 'Message[1-9][0-9]', 'Message[1-9][0-9][0-9]'],
  signature: /^#\{(?:Default|DictTokens)\}$/m,
};

export default lexer({
  states: {
    root: [
      rule(/^#.*/, Comment),
      rule(/\s+/, Text),
      rule(/:/, Operator, push('message')),
      // `/` separates tokens that share a message, and `?` matches any character.
      rule(/[/?]/, Operator),
      rule(/[^\s:/?]+/, Variable),
    ],
    message: [rule(/$/, Text, pop), rule(/%[0-3%]/, Operator), rule(/[^%\n]+|%/, Str)],
  },
});
