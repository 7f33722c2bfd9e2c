import {
  Comment,
  Keyword,
  Name,
  Num,
  Punctuation,
  Str,
  Text,
  anyCaseWords,
  lexer,
  pop,
  push,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, hashComment } from './common/comments.ts';

export const meta: Meta = {
  title: 'Sieve',
  filenames: ['*.sieve', '*.siv'],
  mimetypes: ['application/sieve'],
};

const names: WordList[] = [
  [Keyword, 'if elsif else require stop foreverypart break return include global'],
  [
    Name.Builtin,
    `addflag addheader convert deleteheader discard enclose ereject error extracttext fileinto keep
    notify processcalendar redirect reject removeflag replace set setflag vacation

    address allof anyof body currentdate date duplicate envelope environment exists false hasflag
    header ihave mailboxexists mailboxidexists metadata metadataexists not notify_method_capability
    servermetadata servermetadataexists size spamtest specialuse_exists string true valid_ext_list
    valid_notify_method virustest`,
  ],
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      hashComment,
      blockComment,
      rule(/(text:)([ \t]*)(#.*)?(\n[^]*?(?:^\.$|(?![^])))/i, [
        Name.Tag,
        Text,
        Comment.Single,
        Str,
      ]),
      rule(/"/, Str, push('string')),
      rule(/:\w+/, Name.Tag),
      rule(/\d+[kmg]?/i, Num),
      rule(/\w+/, anyCaseWords(names, Name)),
      rule(/[()[\]{},;.]/, Punctuation),
      rule(/[^]/, Text),
    ],
    string: [
      rule(/"/, Str, pop),
      rule(/\\[^]?/, Str.Escape),
      rule(/\$\{[\w.: ]+\}/, Str.Interpol),
      rule(/[^"\\$]+|\$/, Str),
    ],
  },
});
