import { lexer, rule, Text, type Meta } from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Plain Text',
  aliases: ['text', 'plain', 'txt'],
  filenames: ['*.txt', 'Messages'],
  mimetypes: ['text/plain'],
};

// One step takes all the text, which a pattern would have to read.
export default lexer({
  states: { root: [rule(/[^]/, (_, context) => context.emit(Text, context.text.length))] },
});
