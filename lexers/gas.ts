import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { endOfStatement } from './common/assembly.ts';
import { blockComment, hashComment, slashComment } from './common/comments.ts';
import { lineString, numbers, strayMark } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'GNU assembler',
  aliases: ['gnuasm'],
  filenames: ['*.S'],
  mimetypes: ['text/x-gas'],
};

const prefix = /(?:addr32|bnd|data16|lock|notrack|rep(?:n?[ez])?|rex64)\b/;
// For `.intel_syntax`, in which a register has no sign.
const x86Register =
  /[re]?(?:[abcd]x|[sd]i|[sbi]p)|[abcd][lh]|[sd]il|[sb]pl|r\d\d?[bwd]?|[xyz]?mm\d\d?|[c-gs]s/i;
const armRegister = /[xwvqds]\d\d?(?:\.\d*[bhsdq])?|[xw]zr|lr|pc|fp/i;
const size = /(?:byte|(?:[dqt]|[xyz]mm)?word|tbyte) ptr\b|offset(?: flat)?(?=[ :]+[\w.])/i;

const symbol = re`[A-Za-z_.${wide}][\w.$${wide}]*`;

const directive = /(?:define|elif|else|endif|error|if|ifn?def|include|pragma|undef|warning)\b/;
// With a space, `# if` more often starts a remark, so what follows must look like code.
const indentedDirective =
  / +(?:(?:define|ifn?def|undef) +[A-Z_]|include [<"]|(?:el)?if (?:[!A-Z_(]|defined)|(?:else|endif)(?=$| +\/))/;
const directiveText = /(?:[^\\\n/]|\\[^]|\/(?![*/]))*/;
const symbolType =
  /[@%](?:\w+_array|function|gnu_\w+|nobits|note|notype|object|progbits|tls_object)\b/;

// Another processor replaces `lineComments`, `instructions` and `machineOperands`.
export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(re`#(?:${directive}|${indentedDirective})${directiveText}`, Comment.Preproc),
      include('comments'),
      rule(re`[\w.$\\@${wide}]+(?:\([\w.]*\)\w*)?:`, Name.Label),
      rule(/\.[A-Za-z\d][\w.]*/, Keyword.Pseudo, push('operands')),
      rule(re`${symbol}(?=[ \t]*=)`, Name.Constant, push('operands')),
      include('instructions'),
      otherwise(push('operands')),
    ],
    comments: [
      blockComment,
      slashComment,
      include('lineComments'),
      // A semicolon parts statements on most processors. Set apart, it is the comment of the others.
      rule(/(?<=^|\t| {2});.*/, Comment.Single),
    ],
    lineComments: [hashComment, rule(/(?<!\S)@.*/, Comment.Single)],
    // Any word here is an instruction: the sets keep growing, and macros are used the same way.
    instructions: [
      rule(prefix, Keyword),
      rule(/[A-Za-z_]\w*(?=\()/, Name.Function, push('operands')),
      rule(/[A-Za-z_][\w.]*/, Keyword, push('operands')),
    ],
    operands: [
      endOfStatement,
      rule(/[^\S\n]+|\\\n/, Text),
      rule(re`(?<=\w)@[A-Za-z]\w*|${symbolType}`, Keyword.Type),
      include('machineOperands'),
      include('comments'),
      rule(/;/, Punctuation, pop),
      rule(/"/, Str, push('string')),
      rule(/'(?:[^\\\n]|\\.)'?/, Str.Char),
      rule(/\d+[bf]\b|\.L[\w.$]+/, Name.Label),
      numbers({ octal: '0' }),
      rule(/\\(?:\w+|@|\(\))/, Variable),
      rule(symbol, Name),
      rule(/[-+*/%&|^~<>=!]/, Operator),
      strayMark,
    ],
    machineOperands: [
      rule(re`%[A-Za-z]\w*|(?:${x86Register}|${armRegister})(?![\w.])`, Name.Builtin),
      rule(size, Keyword.Type),
      // An immediate: `$` on x86, and on Arm `#`, which elsewhere starts a comment.
      rule(/\$|#(?=[-\d(:\\'])|#(?<=, ?#)(?=\w)/, Operator),
    ],
    string: lineString('"'),
  },
});
