import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  embed,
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
import { blockComment, hashComment, slashComment } from './common/comments.ts';

export const meta: Meta = {
  title: 'VCL: Varnish Configuration Language',
  aliases: ['varnishconf', 'varnish'],
  filenames: ['*.vcl'],
  mimetypes: ['text/x-varnish', 'text/x-vcl', 'text/x-vclsrc'],
  signature: /^vcl 4\.\d;/m,
};

const keywords: WordList[] = [
  [Keyword, 'sub call', push('subroutine')],
  [
    Keyword,
    `acl add backend ban declare director else elseif elif elsif error esi from goto hash_data if
    import include local log new penaltybox probe ratecounter remove return rollback set synthetic
    table unset vcl`,
  ],
  [Keyword.Constant, 'true false'],
  [Keyword.Type, 'BACKEND BOOL FLOAT INTEGER IP RTIME STRING TIME'],
  [Variable, 'now'],
  [
    Name.Constant,
    `abandon connect deliver deliver_stale fail fetch hash hit_for_pass lookup miss ok pass pipe
    purge restart retry synth`,
  ],
];

const name = /[A-Za-z_][\w-]*/;
const scope =
  /req|req_top|bereq|beresp|resp|obj|client|server|local|remote|sess|storage|var|param|fastly|tls/;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      hashComment,
      slashComment,
      blockComment,
      rule(/(C\{)([^]*?)(\}C|(?![^]))/, [Comment.Preproc, embed('c'), Comment.Preproc]),
      rule(/\{"[^]*?(?:"\}|(?![^]))|"""[^]*?(?:"""|(?![^]))/, Str.Single),
      rule(/\{(\w+)"/, ([opener, tag], context) => {
        const { text, position } = context;
        const end = text.indexOf(`"${tag}}`, position + opener.length);
        context.emit(Str.Single, (end < 0 ? text.length : end + opener.length) - position);
      }),
      // A backslash escapes nothing.
      rule(/"[^"\n]*"?/, Str.Double),
      rule(/\d+(?:\.\d+)?(?:ms|[smhdwy]|[KMGT]?B)\b/, Num.Other),
      rule(/0x[\da-f]+(?:\.[\da-f]+)?(?:p[+-]?\d+)?/i, Num.Hex),
      rule(/\d+(?:\.\d+(?:e[+-]?\d+)?|e[+-]?\d+)/, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(re`${scope}(?:\.[\w-]+)+(?::[\w-]+)?`, Variable),
      rule(re`\.${name}`, Text),
      rule(re`${name}(?:\.${name})*(?=\()`, words(keywords, Name.Function)),
      rule(name, words(keywords, Text)),
      rule(/[-+*/%=!<>~&|^]/, Operator),
      rule(/[(){};,.:]/, Punctuation),
      rule(/[^]/, Text),
    ],
    subroutine: [rule(/[ \t]+/, Text), rule(name, Name.Function, pop), otherwise(pop)],
  },
});
