import { Keyword, Operator, lexer, type Meta } from '../src/engine/vocabulary.ts';
import { synchronousTokens } from './common/synchronous-syntax.ts';

export const meta: Meta = {
  title: 'Lutin',
  filenames: ['*.lut'],
  mimetypes: ['text/x-lutin'],
};

export default lexer({
  states: {
    root: synchronousTokens([
      [
        Keyword,
        `assert catch do erun exception exist extern in include let node raise ref returns run
        strong system trap try type weak`,
      ],
      // The words that build a trace share the colour of its type.
      [Keyword.Type, 'bool int real trace fby loop'],
      [Operator.Word, 'and div else if mod nor not or pre then xor'],
    ]),
  },
});
