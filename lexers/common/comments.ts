import { Comment, pop, push, re, rule, type Rules } from '../../src/engine/vocabulary.ts';

export const hashComment = rule(/#.*/, Comment.Single);
export const slashComment = rule(/\/\/.*/, Comment.Single);

/** A C comment. One that is never closed runs to the end. */
export const cComment = /\/\*[^]*?(?:\*\/|(?![^]))/;
export const blockComment = rule(cComment, Comment.Multiline);

/** The rules of the state `name`, inside a comment that nests. Its delimiters start with a sign. */
export function nestedComment(
  name: string,
  open: RegExp,
  close: RegExp,
  token = Comment.Multiline,
): Rules {
  return [rule(open, token, push(name)), rule(close, token, pop), rule(re`[\w\s]+|[^]`, token)];
}
