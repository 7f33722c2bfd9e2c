import {
  Comment,
  embed,
  pop,
  re,
  rule,
  type Embed,
  type Rules,
} from '../../src/engine/vocabulary.ts';

/** The text around a template's tags, in the language that its `parent` option names. */
export const parentText = embed((context) => context.options.parent, { resume: true });

export const parentOption = { parent: 'The language around the tags.' };

/** One character or more, up to `stop` or the end of the text. */
export const until = (stop: RegExp): RegExp => re`[^]+?(?=${stop}|(?![^]))`;

/** A construct from `open` to `close`. One that is never closed runs to the end. */
export const between = (open: RegExp, close: RegExp): RegExp =>
  re`${open}[^]*?(?:${close}|(?![^]))`;

/** The rules inside a tag that holds another language, so that a stray quote ends with the tag. */
export const codeUntil = (close: RegExp, language: Embed, token = Comment.Preproc): Rules => [
  rule(close, token, pop),
  rule(until(close), language),
];

/**
 * A string in a tag. It may span lines only if it closes before `boundary`, so that a stray quote
 * colours nothing but itself.
 */
export const tagString = (quote: string, boundary: RegExp): RegExp =>
  re`${quote}(?:(?:[^${quote}\\\n]|\\.)*${quote}|(?:(?!${boundary})[^${quote}\\]|\\[^]){0,2000}${quote})?`;
