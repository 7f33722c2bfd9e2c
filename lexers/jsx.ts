import { derive, type Meta } from '../src/engine/vocabulary.ts';
import javascript from './javascript.ts';

export const meta: Meta = {
  title: 'JSX',
  aliases: ['react'],
  filenames: ['*.jsx', '*.react'],
  mimetypes: ['text/x-jsx', 'application/x-jsx', 'text/jsx'],
};

// So much code that is labelled JavaScript has elements that the base lexer knows them.
export default derive(javascript, {});
