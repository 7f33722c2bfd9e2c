import { Comment, Generic, embed, rule, type Meta } from '../src/engine/vocabulary.ts';
import { repl, type Entry } from './common/session.ts';

export const meta: Meta = { title: 'Clojure REPL' };

const LONGEST_FORM = 200;
const notCode = /\\.|"(?:[^"\\]|\\[^])*"?|;.*/g;

/** Clojure's lexer keeps no state for brackets, so they are counted here. */
function hasOpenBracket({ lines }: Entry): boolean {
  if (lines.length > LONGEST_FORM) return false;
  const code = lines.join('\n').replace(notCode, '');
  return code.split(/[([{]/).length > code.split(/[)\]}]/).length;
}

export default repl({
  // A namespace, then `=>`, or CIDER's `>`. With no namespace, `=>` more often marks a result.
  prompts: [[/(?:[A-Za-z][\w.*+!?-]*=?>(?: |$)|=> (?=\([a-z]))/, embed('clojure')]],
  secondary: / *#_=>(?: |$)/,
  continues: (next, entry) => /^[\s([]/.test(next) && hasOpenBracket(entry),
  output: [
    rule(/;.*/, Comment.Single),
    rule(
      /(?:(?:Syntax|Execution|Unexpected) error|Error printing|[\w.]*Exception)\b.*/,
      Generic.Error,
    ),
  ],
});
