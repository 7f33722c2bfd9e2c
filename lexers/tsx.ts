import { Operator, derive, pop, re, rule, type Meta } from '../src/engine/vocabulary.ts';
import javascript, { name } from './javascript.ts';
import typescript from './typescript.ts';

export const meta: Meta = {
  title: 'TSX',
  aliases: ['typescriptreact'],
  filenames: ['*.tsx'],
  mimetypes: ['text/typescript-jsx', 'text/typescript-tsx'],
};

// As the compiler has it, with one addition: `<T>(a: T)` in a type, which has no expressions.
const typeParameters = re`(?:const +)?${name}(?: *[,=]| +extends\s+[^\s=>/]|>\((?:\) *(?:=>|:)|[ \t\n]*(?:\.\.\.)?${name}\??:))`;

export default derive(typescript, {
  states: { element: [rule(re`<(?=${typeParameters})`, Operator, pop), javascript.states.element] },
});
