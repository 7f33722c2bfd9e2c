import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { nestedComment, slashComment } from './common/comments.ts';
import { strayMark, whiteSpace } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'KDL',
  filenames: ['*.kdl'],
  mimetypes: ['application/vnd.kdl'],
};

const bare = /[^\s\\/(){};[\]"#=]+/;
const quoted = /"(?:[^"\\]|\\[^])*"/;
const rawString = /(?:r|(?=#))(#*)("""|")[^]*?(?:\2\1|(?![^]))/;
const wordEnd = /(?![^\s\\/(){};])/;
const escape = rule(/\\(?:u\{[\da-fA-F]+\}|\s+|[^])/, Str.Escape);
const text = rule(/[^"\\]+|[^]/, Str.Double);

export default lexer({
  states: {
    root: [
      whiteSpace,
      rule(/\/-\s*/, Comment, push('discardedNode')),
      include('anywhere'),
      rule(/[{};]/, Punctuation),
      rule(rawString, Name.Tag, push('node')),
      rule(re`${bare}|${quoted}`, Name.Tag, push('node')),
      otherwise(push('node')),
    ],
    anywhere: [
      slashComment,
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/\([^()\n]*\)/, Keyword.Type),
    ],
    node: [
      rule(/[{};]|$/, Punctuation, pop),
      rule(/(\\[ \t]*)(\/\/.*)(\n)/, [Text, Comment.Single, Text]),
      rule(/[^\S\n]+|\\[ \t]*\n/, Text),
      rule(/\/-\s*\{/, Comment, push('discardedChildren')),
      rule(re`/-\s*(?:\([^()\n]*\)|${quoted}|[^\s"(){};])*`, Comment),
      include('anywhere'),
      rule(rawString, Str),
      rule(re`(?:${bare}|"[^"\\\n]*")(?= *=)`, Name.Attribute),
      rule(/"""/, Str.Double, push('longString')),
      rule(/"/, Str.Double, push('string')),
      rule(re`(?:#?(?:true|false|null)|#-?inf|#nan)${wordEnd}`, Keyword.Constant),
      rule(/[+-]?0x[\da-fA-F_]+/, Num.Hex),
      rule(/[+-]?0o[0-7_]+/, Num.Oct),
      rule(/[+-]?0b[01_]+/, Num.Bin),
      rule(re`[+-]?\d[\d_]*${wordEnd}`, Num.Integer),
      rule(re`[+-]?\d[\d_]*(?:\.[\d_]+)?(?:[eE][+-]?[\d_]+)?${wordEnd}`, Num.Float),
      rule(/=/, Operator),
      rule(bare, Str),
      strayMark,
    ],
    discardedNode: [rule(/;|$|(?=\})/, Comment, pop), include('discarded')],
    discardedChildren: [rule(/\}/, Comment, pop), include('discarded')],
    discarded: [
      rule(/\{/, Comment, push('discardedChildren')),
      rule(re`${quoted}|\\[ \t]*\n|//.*|[^]`, Comment),
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    string: [rule(/"/, Str.Double, pop), escape, text],
    longString: [rule(/"""/, Str.Double, pop), escape, text],
  },
});
