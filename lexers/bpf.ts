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
  lexer,
  push,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { declaredName, strayMark } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = { title: 'BPF', aliases: ['ebpf'] };

// The C-like assembly that LLVM, bpftool and the kernel's verifier print.
export default lexer({
  states: {
    root: [
      rule(/\n|[^\S\n]+/, Text),
      slashComment,
      blockComment,
      rule(/;.*|(?<!\S)#(?!\S).*/, Comment.Single),
      rule(/(?<=^[ \t]*)\d+(?=:)/, Generic.Lineno),
      rule(
        /(?<=: )\([\da-f]{2}\)|(?<=^[ \t]*(?:\d+:\s+)?)[\da-f]{2}(?: [\da-f]{2}){7,15}\b/,
        Generic,
      ),
      rule(/[-+]?0x[\da-f]+/i, Num.Hex),
      rule(/[-+]?\d+/, Num.Integer),
      rule(/"(?:[^"\\\n]|\\.)*"?/, Str),
      rule(/<[\w.][\w.+]*>/, Name.Label),
      rule(/([\w.]+)(:)/, [Name.Label, Punctuation]),
      rule(/s(?:[<>]=?|>>=|[/%]=)|[-+*%&|^~!<>=]+|\/=?/, Operator),
      rule(/(?:[us](?:8|16|32|64)|ll)\b/, Keyword.Type),
      rule(/(?:be|le|bswap)(?:16|32|64)\b|\.[a-z]\w*/, Keyword),
      rule(
        /[A-Za-z_.][\w.]*/,
        words(
          [
            [Keyword, 'goto gotol may_goto', push('target')],
            [Keyword, 'call', push('callee')],
            [
              Keyword,
              `addr_space_cast atomic_fetch_add atomic_fetch_and atomic_fetch_or atomic_fetch_xor
              callx cmpxchg32_32 cmpxchg_64 exit gotox if load_acquire lock store_release xchg32_32
              xchg_64`,
            ],
          ],
          Name,
        ),
      ),
      rule(identifier, Name),
      strayMark,
    ],
    target: declaredName(Name.Label, /(?!pc\b)[A-Za-z_.][\w.]*/),
    callee: declaredName(Name.Builtin, /(?!pc\b)[A-Za-z_]\w*/),
  },
});
