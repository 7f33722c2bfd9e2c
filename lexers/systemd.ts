import {
  Comment,
  Keyword,
  Name,
  Punctuation,
  Str,
  Text,
  Variable,
  lexer,
  otherwise,
  pop,
  push,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Systemd',
  aliases: ['unit-file', 'freedesktop', 'desktop'],
  filenames: [
    '*.service',
    '*.socket',
    '*.timer',
    '*.mount',
    '*.automount',
    '*.swap',
    '*.target',
    '*.path',
    '*.device',
    '*.scope',
    '*.netdev',
    '*.network',
    '*.nspawn',
  ],
  mimetypes: ['text/x-systemd-unit'],
  signature: /^\[Unit\]\nDescription=/m,
};

const space = rule(/\s+/, Text);
const comment = rule(/[#;].*/, Comment);

export default lexer({
  states: {
    root: [
      space,
      comment,
      rule(/\[[^\]\n]*\]/, Keyword),
      rule(/([\w.-]+)([ \t]*)(=)/, [Name.Tag, Text, Punctuation], push('value')),
      rule(/.+/, Text),
    ],
    value: [
      rule(/$/, Text, pop),
      rule(/\\\n/, Str.Escape, push('skippedComments')),
      rule(/%[%A-Za-z]|\$\w+|\$\{\w+\}/, Variable),
      rule(/[^\\%$\n]+|\\.|./, Text),
    ],
    skippedComments: [rule(/([ \t]*)([#;].*)(\n?)/, [Text, Comment, Text]), otherwise(pop)],
  },
});
