// Templates hand code to its own language, so they must first find where that code ends.
import { re, type Callback, type Emitter, type Token } from '../../src/engine/vocabulary.ts';
import { cComment } from './comments.ts';

/** A string on one line, or in backticks. A stray quote matches nothing, and so hides nothing. */
export const stringLiteral = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`/;

/** The slashes of an address start no comment. */
export const stringOrComment = re`${stringLiteral}|${cComment}|(?<!:)//.*`;

interface Extent {
  /** What ends the code outside brackets, beside a bracket that the code has not opened. */
  stop?: RegExp;
  /** Text in which brackets do not count. */
  opaque?: RegExp;
}

/** Makes a function that gives the length of the code at an offset. */
export function codeLength({ stop = /[^\s\S]/, opaque = stringOrComment }: Extent = {}) {
  const pieces = new RegExp(re`(${stop})|${opaque}|\\.|[()[\]{}]`, 'gm');
  return (text: string, from: number): number => {
    let depth = 0;
    pieces.lastIndex = from;
    for (let piece = pieces.exec(text); piece; piece = pieces.exec(text)) {
      if (/^[([{]/.test(piece[0]) && (depth || !piece[1])) depth++;
      else if (/^[)\]}]/.test(piece[0])) depth--;
      else if (piece[1] && !depth) return piece.index - from;
      if (depth < 0) return piece.index - from;
    }
    return text.length - from;
  };
}

/** A callback that colours its match as `token`, then the code after it. */
export function thenCode(token: Token, language: Emitter, extent?: Extent): Callback {
  const lengthAt = codeLength(extent);
  return (_, context) => {
    context.emit(token);
    context.emit(language, lengthAt(context.text, context.position));
  };
}

/** A callback for an opening bracket: colours it, the code inside, and the closing bracket. */
export function bracketedCode(token: Token, language: Emitter, extent?: Extent): Callback {
  const open = thenCode(token, language, extent);
  return (match, context) => {
    open(match, context);
    if (/[)\]}]/.test(context.text.charAt(context.position))) context.emit(token, 1);
  };
}

/**
 * A callback for a sign and a name, which go on through each `link`: a member, or the opening
 * bracket of a call or an index.
 */
export function chainedCode(
  sign: Token,
  language: Emitter,
  link: RegExp,
  extent?: Extent,
): Callback {
  const nextLink = new RegExp(link, 'y');
  const lengthAt = codeLength(extent);
  return ([head], context) => {
    const { text, position } = context;
    let end = position + head.length;
    nextLink.lastIndex = end;
    while (nextLink.test(text)) {
      end = nextLink.lastIndex;
      if (/[([{]/.test(text[end - 1])) end = Math.min(end + lengthAt(text, end) + 1, text.length);
      nextLink.lastIndex = end;
    }
    context.emit(sign, 1);
    context.emit(language, end - context.position);
  };
}

const afterOperator = /(?<=[-+*/%?:|&=<>\s]\s|\b(?:new|typeof|async) )/;
const beforeOperator = /\s{0,80}(?:[-+*%?|&=]|[/<>:]\s|[!<>]=)/;

/** A space ends an attribute's unquoted JavaScript, unless an operator joins its two sides. */
export const spaceAfterValue = re`\s(?!${afterOperator}|${beforeOperator})`;

/** The HTML elements that have no end tag. */
export const voidElement = /area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr/;
