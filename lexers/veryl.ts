import {
  Comment,
  Keyword,
  Name,
  Operator,
  Other,
  Punctuation,
  Str,
  Text,
  embed,
  include,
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
import { blockComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { stringBody } from './common/escaped-strings.ts';
import { verilogNumbers } from './common/verilog-numbers.ts';

export const meta: Meta = {
  title: 'Veryl',
  filenames: ['*.veryl'],
  mimetypes: ['text/x-veryl'],
};

const known: WordList[] = [
  [Keyword, 'embed', push('embedHead')],
  [
    Keyword,
    `alias always_comb always_ff as assign bind block break case connect const converse default
    else enum export final for function gen if if_reset import in include initial inout
    input inside inst interface let local lsb modport module msb output outside package param
    proto pub ref repeat return rev same step struct switch type union unsafe var`,
  ],
  [
    Keyword.Type,
    `bbool bit bool clock clock_negedge clock_posedge f32 f64 i8 i16 i32 i64 lbool logic p8 p16 p32
    p64 reset reset_async_high reset_async_low reset_sync_high reset_sync_low signed string tri u8
    u16 u32 u64`,
  ],
  [Keyword.Constant, 'true false'],
];

const name = /[A-Za-z_][\w$]*/;

// Braces in embedded code pair up, so its own `}}}` does not end it.
function embeddedCodeLength(text: string, start: number): number {
  let depth = 0;
  let end = start;
  for (; end < text.length; end++) {
    if (depth <= 0 && text.startsWith('}}}', end)) break;
    if (text[end] === '{') depth++;
    else if (text[end] === '}') depth--;
  }
  return end - start;
}

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/\/\/\/.*/, Comment.Doc),
      rule(/\/\/.*/, Comment),
      blockComment,
      rule(/"/, Str, push('string')),
      verilogNumbers(''),
      rule(/#\[/, Name.Decorator, push('attribute')),
      // A clock domain.
      rule(re`['\`]${name}`, Name.Label),
      rule(re`\$${name}`, Name.Builtin),
      rule(re`r#${name}`, Name),
      rule(name, words(known, Name)),
      rule(/::|=>/, Punctuation),
      // A bare `<` or `>` brackets a width: the comparisons are `<:` and `>:`.
      rule(
        /\.\.=?|[-+]:|->|<-|[<>]:|<>|[=!]=[=?]?|(?:<<<?|>>>?|[-+*/%&|^])=?|[<>]=|[~!?]/,
        Operator,
      ),
      strayMark,
    ],
    embedHead: [
      rule(/\s+/, Text),
      rule(/[()]/, Punctuation),
      rule(
        /(\w+)(\s*)\{\{\{/,
        ([, language, gap], context) => {
          context.emit(Name, language.length);
          context.emit(Text, gap.length);
          context.emit(Punctuation, 3);
          const length = embeddedCodeLength(context.text, context.position);
          context.emit(embed(language, { fallback: Other }), length);
        },
        pop,
      ),
      rule(/\w+/, Name),
      otherwise(pop),
    ],
    attribute: [rule(/\]|$/, Name.Decorator, pop), rule(name, Name.Decorator), include('root')],
    string: stringBody(/"|$/, Str),
  },
});
