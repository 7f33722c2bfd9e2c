import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  anyCaseWords,
  lexer,
  push,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { blockComment } from './common/comments.ts';
import { stringBody } from './common/escaped-strings.ts';

export const meta: Meta = {
  title: 'CMHG',
  aliases: ['cmunge'],
  filenames: ['*.cmhg'],
  signature: /^(?:title-string|swi-chunk-base-number|initialisation-code):/m,
};

const fields = `command-keyword-table date-string event-handler finalisation-code generic-veneers
  help-string initialisation-code international-help-file irq-handlers library-enter-code
  library-initialisation-code module-is-not-reentrant module-is-runnable pdriver-handler
  service-call-handler swi-chunk-base-number swi-decoding-code swi-decoding-table swi-handler-code
  title-string vector-handlers vector-traps`;

const parameters = `add-syntax carry-capable configure error-capable fs-command gstrans-map handler help
  help-text international invalid-syntax max-args min-args no-handler private-word status`;

export default lexer({
  states: {
    root: [
      rule(/\s+|\\\n/, Text),
      rule(/;.*/, Comment),
      // The source may pass through the C preprocessor first.
      blockComment,
      rule(/#(?:[^\\\n]|\\[^])*/, Comment.Preproc),
      rule(/"/, Str, push('string')),
      rule(
        /[a-z][a-z-]*:/i,
        anyCaseWords([[Keyword.Declaration, `${fields} ${parameters}`.replace(/\S+/g, '$&:')]]),
      ),
      rule(/(?:0x|&)[\da-f]+/i, Num.Hex),
      rule(/[2-9]_\d+|\d+(?:\.\d+)?/, Num),
      rule(/[A-Za-z_][\w$]*/, Name.Entity),
      rule(/[-+*|&^~<>]/, Operator),
      // A help string is free text.
      rule(/\S/, Punctuation),
    ],
    string: stringBody(/"|$/, Str),
  },
});
