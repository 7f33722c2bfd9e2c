import { Comment, Text, embed, lexer, push, rule, type Meta } from '../src/engine/vocabulary.ts';
import { between, codeUntil, parentOption, parentText, until } from './common/templates.ts';

export const meta: Meta = {
  title: 'ERB',
  aliases: ['eruby', 'rhtml', 'html+erb', 'html+ruby'],
  filenames: ['*.erb', '*.erubis', '*.rhtml', '*.eruby'],
  mimetypes: ['application/x-ruby-templating', 'text/html+ruby'],
  options: parentOption,
};

export default lexer({
  options: { parent: 'html' },
  states: {
    root: [
      // An escaped tag is text, but would look like a broken element to the parent.
      rule(/<%%(?:[^%\n]*%>)?/, Text),
      rule(between(/<%-?#/, /%>/), Comment),
      rule(between(/<%-?\s*\n=begin\b/, /\n=end\b[^%]*%>/), Comment),
      rule(/<%(?:==?|-)?/, Comment.Preproc, push('code')),
      rule(until(/<%/), parentText),
    ],
    // No literal outlasts its tag, so each starts afresh and a stray quote spoils only its own.
    code: codeUntil(/[-=]%>|(?<!%)%>/, embed('ruby')),
  },
});
