import {
  Comment,
  Name,
  Operator,
  Str,
  Text,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Email',
  aliases: ['eml', 'e-mail', 'mbox'],
  filenames: ['*.eml', '*.mbox'],
  mimetypes: ['message/rfc822'],
};

const fieldName = /[!-9;-~]+/;

export default lexer({
  start: ['headers'],
  states: {
    root: [
      rule(/>.*/, Comment),
      // A part's boundary, or the separator of a mailbox, comes before more headers.
      rule(re`--\S+\n(?=${fieldName}:)`, Str.Delimiter, push('headers')),
      rule(/(?=From \S+ +\w{3} \w{3} )/, Text, push('headers')),
      rule(/--[\w=]\S*--$|-{3,}[\w=]\S*--$/, Str.Delimiter),
      rule(/[^\n]+|\n/, Text),
    ],
    headers: [
      rule(/From .*\n?/, Comment.Preproc),
      rule(re`(${fieldName})(:)`, [Name.Tag, Operator], push('value')),
      otherwise(pop),
    ],
    value: [rule(/\n?[ \t]+/, Text), rule(/[^\n]+/, Name.Attribute), rule(/\n/, Text, pop)],
  },
});
