import { lexer, rule, Text, type Meta } from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Plain Text',
  aliases: ['text', 'plain', 'txt'],
  filenames: ['*.txt', 'Messages'],
  mimetypes: ['text/plain'],
};

export default lexer({ states: { root: [rule(/[^]+/, Text)] } });
