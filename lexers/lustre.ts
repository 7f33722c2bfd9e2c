import { Comment, Keyword, Operator, lexer, rule, type Meta } from '../src/engine/vocabulary.ts';
import { synchronousTokens } from './common/synchronous-syntax.ts';

export const meta: Meta = {
  title: 'Lustre',
  filenames: ['*.lus'],
  mimetypes: ['text/x-lustre'],
};

export default lexer({
  states: {
    root: [
      // Model checkers read their properties from comments.
      rule(/--%[A-Z]+\b/, Comment.Preproc),
      synchronousTokens([
        [
          Keyword,
          `assert body const end enum extern function include is let merge model needs node
          operator package provides returns step struct tel type unsafe uses var`,
        ],
        [Keyword.Type, 'bool int real subrange'],
        [Operator.Word, 'and current div else fby if mod nor not of or pre then when with xor'],
      ]),
    ],
  },
});
