import {
  Comment,
  Generic,
  Keyword,
  Name,
  Num,
  Punctuation,
  Str,
  Text,
  embed,
  include,
  lexer,
  pop,
  re,
  rule,
  type Meta,
  type Token,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Git commit message',
  filenames: ['COMMIT_EDITMSG', 'MERGE_MSG', 'SQUASH_MSG', 'TAG_EDITMSG'],
};

const changed = (kinds: RegExp, token: Token) =>
  rule(re`^(#\t)(${kinds}:.*)`, [Comment.Single, token]);
const trailer =
  /[A-Z][A-Za-z]*(?:-[A-Za-z]+)+|BREAKING CHANGE|Bug|Cc|Closes|Fixes|Link|Refs|Resolves/;

export default lexer({
  start: ['subject'],
  states: {
    subject: [
      include('notes'),
      rule(/((?:fixup|squash|amend)!)( )/, [Keyword, Text]),
      rule(
        /([a-z]+)(\([^()\n]*\)|)(!?:)( .*)/,
        [Keyword, Name.Namespace, Punctuation, Generic.Heading],
        pop,
      ),
      rule(/.+/, Generic.Heading, pop),
    ],
    notes: [
      rule(/\n/, Text),
      rule(/^diff --git [^]*/, embed('diff')),
      changed(/new file|copied/, Generic.Inserted),
      changed(/deleted/, Generic.Deleted),
      changed(/modified|renamed|typechange|both modified/, Generic.Subheading),
      rule(/^#.*/, Comment.Single),
    ],
    root: [
      include('notes'),
      rule(re`^(${trailer})(:)(?= )`, [Name.Attribute, Punctuation]),
      rule(/<[^\s<>@]+@[^\s<>]+>|https?:\/\/[^\s<>()]+/, Str.Other),
      rule(/#\d+\b/, Name.Label),
      rule(/(?=[a-f]*\d)(?=\d*[a-f])[\da-f]{7,64}\b/, Num.Hex),
      rule(/\w+|./, Text),
    ],
  },
});
