import { Comment, embed, lexer, pop, push, rule, type Meta } from '../src/engine/vocabulary.ts';
import { parentOption, parentText } from './common/templates.ts';

export const meta: Meta = {
  title: 'ERB',
  aliases: ['eruby', 'rhtml', 'html+erb', 'html+ruby'],
  filenames: ['*.erb', '*.erubis', '*.rhtml', '*.eruby'],
  options: parentOption,
};

export default lexer({
  options: { parent: 'html' },
  states: {
    root: [
      rule(/<%%/, Comment.Preproc),
      rule(/<%#[^]*?(?:%>|(?![^]))/, Comment),
      rule(/<%(?:==?|-)?/, Comment.Preproc, push('code')),
      rule(/[^]+?(?=<%|(?![^]))/, parentText),
    ],
    code: [rule(/-?%>/, Comment.Preproc, pop), rule(/[^]+?(?=-?%>|(?![^]))/, embed('ruby'))],
  },
});
