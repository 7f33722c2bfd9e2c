import { Comment, Text, embed, lexer, push, rule, type Meta } from '../src/engine/vocabulary.ts';
import { between, codeUntil, parentOption, parentText, until } from './common/templates.ts';

export const meta: Meta = {
  title: 'EJS',
  aliases: ['eta'],
  filenames: ['*.ejs', '*.eta'],
  options: parentOption,
};

export default lexer({
  options: { parent: 'html' },
  states: {
    root: [
      rule(/<%%(?:[^%\n]*%>)?/, Text),
      rule(between(/<%#/, /%>/), Comment),
      rule(/<%[-_]?[=~]?/, Comment.Preproc, push('code')),
      rule(until(/<%/), parentText),
    ],
    code: codeUntil(/[-_]?%>/, embed('javascript')),
  },
});
