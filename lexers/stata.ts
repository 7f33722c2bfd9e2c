import {
  Comment,
  Generic,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  goto,
  include,
  leave,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment } from './common/comments.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Stata',
  aliases: ['do', 'ado'],
  filenames: ['*.do', '*.ado', '*.mata'],
  mimetypes: ['application/x-stata', 'text/x-stata', 'text/stata'],
};

const commands: WordList[] = [
  [Keyword, 'cap capt capture n noi noisily qui quiet quietly', goto('command')],
  [
    Keyword,
    `bootstrap by bys bysort eststo fp frame jackknife mfp mi nestreg permute rolling simulate
    statsby stepwise svy version xi`,
    goto('prefix'),
  ],
  [Keyword.Reserved, 'else', goto('command')],
  [Keyword.Type, 'gl global loc local mat matrix sca scalar tempfile tempname tempvar'],
];

const control: WordList = [
  Keyword.Reserved,
  'continue else foreach forv forval forvalues if in of to using while',
];
const known: WordList[] = [
  control,
  [Keyword.Type, 'byte double float int local long newlist numeric numlist str strL varlist'],
  [Keyword.Constant, '_N _all _b _cons _n _pi _rc _se'],
];

const compoundString = rule(/`"/, Str.Double, push('compoundString'));

export default lexer({
  start: ['command'],
  states: {
    // Commands can be abbreviated and added to, so they are known by their place.
    command: [
      rule(/\s+/, Text),
      rule(/\*!.*/, Comment.Hashbang),
      rule(/\*(?:.* \/\/\/\n)?.*/, Comment.Single),
      rule(/\.(?= )/, Generic.Prompt),
      rule(/:/, Punctuation),
      rule(/#d(?:elimit)?[ \t]*;/, Comment.Preproc, push('delimited', 'command')),
      rule(/#d(?:elimit)?[ \t]+cr/, Comment.Preproc, leave(2, 'command')),
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/\/\/.*/, Comment.Single),
      rule(re`${identifier}\b(?![ \t]*=|[([])`, words([...commands, control], Keyword), pop),
      otherwise(pop),
    ],
    // The colon after a prefix command introduces another command.
    prefix: [
      rule(/:/, Punctuation, goto('command')),
      rule(/(?=;)|$/, Text, pop),
      include('arguments'),
    ],
    root: [rule(/\n/, Text, push('command')), include('arguments')],
    // Continuation lines are indented by custom, so a missing semicolon spoils little.
    delimited: [
      rule(/[;{]|\n(?=[a-z*#])/, Punctuation, push('command')),
      rule(/\n/, Text),
      include('arguments'),
    ],
    arguments: [
      rule(/[^\S\n]+/, Text),
      rule(/(?<!\S)(\/\/\/.*)(\n)/, [Comment.Single, Text]),
      rule(/(?<!\S)\/\/.*/, Comment.Single),
      rule(/\/\*/, Comment.Multiline, push('comment')),
      compoundString,
      rule(/"/, Str.Double, push('string')),
      rule(re`\$(?:${identifier}|\{\w+\})`, Str.Double),
      rule(/`/, Str.Double, push('macro')),
      rule(/%-?(?:\d+(?:[.,]\d+)?[efgsx]c?|t[a-zC]\w*)/, Name.Property),
      rule(/(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i, Num),
      rule(/(?:i|c|ib\d+|[LFD]\d*)\./, Operator),
      rule(/str\d+\b/, Keyword.Type),
      rule(re`${identifier}(?=\()`, Name.Function),
      rule(identifier, words(known, Name)),
      rule(/[-+*/\\^<>=!~&|#%?@$']/, Operator),
      rule(/[()[\]{},.:;…]/, Punctuation),
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    macro: [
      rule(/'|$/, Str.Double, pop),
      rule(/`/, Str.Double, push('macro')),
      rule(/[^`'\n]+/, Str.Double),
    ],
    string: [rule(/"|$/, Str.Double, pop), rule(/[^"\n]+/, Str.Double)],
    compoundString: [rule(/"'|$/, Str.Double, pop), compoundString, rule(/[^`"\n]+|./, Str.Double)],
  },
});
