import { Text, embed, lexer, rule, type Meta } from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Literate CoffeeScript',
  aliases: ['litcoffee', 'literate-coffeescript'],
  filenames: ['*.litcoffee', '*.coffee.md'],
  mimetypes: ['text/literate-coffeescript'],
};

export default lexer({
  states: {
    root: [
      rule(/[ \t]*\n/, Text),
      rule(/^(?: {4}|\t).*(?:\n+(?: {4}|\t).*)*\n?/, embed('coffeescript', { resume: true })),
      // An indented line that directly follows prose continues its paragraph.
      rule(/[^\n]+(?:\n[ \t]*\S.*)*\n?/, embed('markdown')),
    ],
  },
});
