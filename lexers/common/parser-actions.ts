// Parser generators hold code of another language in braces.
import {
  Punctuation,
  Variable,
  re,
  type Callback,
  type Emitter,
} from '../../src/engine/vocabulary.ts';
import { codeLength } from './code-extent.ts';
import { cComment } from './comments.ts';

const opaque = re`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|${cComment}|//.*`;
const lengthAt = codeLength({ opaque });

/**
 * A callback for the opening brace of an action. What `reference` matches outside the code's
 * strings and comments is a value of the grammar, and `language` has the rest.
 */
export function parserAction(language: Emitter, reference: RegExp): Callback {
  const pieces = new RegExp(re`${opaque}|(${reference})`, 'g');
  return (_, context) => {
    context.emit(Punctuation);
    const start = context.position;
    const code = context.text.slice(start, start + lengthAt(context.text, start));
    for (const piece of code.matchAll(pieces)) {
      if (!piece[1]) continue;
      context.emit(language, start + piece.index - context.position);
      context.emit(Variable, piece[1].length);
    }
    context.emit(language, start + code.length - context.position);
  };
}
