import {
  Comment,
  Generic,
  Keyword,
  Name,
  Num,
  Punctuation,
  Text,
  embed,
  lexer,
  otherwise,
  pop,
  push,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'TAP',
  filenames: ['*.tap'],
  mimetypes: ['text/x-tap', 'application/x-tap'],
  signature: /^TAP version 1\d$/m,
};

export default lexer({
  states: {
    root: [
      rule(/^( +)(---\n)((?: .*\n|\n)*?)( +)(\.\.\.$)/, [
        Text,
        Punctuation,
        embed('yaml'),
        Text,
        Punctuation,
      ]),
      rule(/[^\S\n]+|\n/, Text),
      rule(/TAP version \d+$/, Name.Namespace),
      rule(/\d+\.\.\d+/, Keyword.Declaration, push('description')),
      rule(/(ok\b)( +)?(\d+\b)?/, [Keyword.Reserved, Text, Num.Integer], push('description')),
      rule(/(not ok\b)( +)?(\d+\b)?/, [Generic.Error, Text, Num.Integer], push('description')),
      rule(/Bail out!.*/i, Generic.Error),
      rule(/pragma [+-][\w-]+/, Comment.Preproc),
      rule(/#.*/, Comment),
      rule(/.+/, Text),
    ],
    description: [
      rule(/(#[ \t]*)(todo\b|skip\S*(?!\S))(.*)/i, [Comment, Comment.Preproc, Comment]),
      rule(/(?<=\s)#.*/, Comment),
      rule(/[^#\\\n]+|\\.?|#/, Text),
      otherwise(pop),
    ],
  },
});
