import { Comment, Text, embed, lexer, push, rule, type Meta } from '../src/engine/vocabulary.ts';
import { between, codeUntil, parentOption, parentText, until } from './common/templates.ts';

export const meta: Meta = {
  title: 'EPP',
  filenames: ['*.epp'],
  options: parentOption,
};

export default lexer({
  options: { parent: 'html' },
  states: {
    root: [
      rule(/<%%(?:[^%\n]*%>)?/, Text),
      rule(between(/<%#/, /%>/), Comment),
      rule(/<%-?\s*\|/, Comment.Preproc, push('parameters')),
      rule(/<%[=-]?/, Comment.Preproc, push('code')),
      rule(until(/<%/), parentText),
    ],
    parameters: codeUntil(/\|\s*-?%>|-?%>/, embed('puppet')),
    code: codeUntil(/-?%>/, embed('puppet')),
  },
});
