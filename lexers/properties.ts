import {
  Comment,
  Name,
  Operator,
  Str,
  Text,
  goto,
  lexer,
  otherwise,
  pop,
  push,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: '.properties',
  aliases: ['jproperties', 'java-properties'],
  filenames: ['*.properties'],
  mimetypes: ['text/x-java-properties'],
};

const continuation = rule(/(\\)(\n[ \t\f]*)/, [Str.Escape, Text]);
const escapes = [continuation, rule(/\\(?:u[\da-fA-F]{4}|[^])?/, Str.Escape)];

export default lexer({
  states: {
    root: [rule(/\s+/, Text), rule(/[#!].*/, Comment.Single), otherwise(push('key'))],
    key: [rule(/[^\s=:\\]+/, Name.Property), escapes, otherwise(goto('separator'))],
    separator: [
      rule(/[^\S\n]+/, Text),
      continuation,
      rule(/([=:])([ \t\f]*)/, [Operator, Text], goto('value')),
      otherwise(goto('value')),
    ],
    value: [escapes, rule(/[^\\\n]+/, Str), otherwise(pop)],
  },
});
