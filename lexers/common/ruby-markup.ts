// What Haml and Slim share: Ruby in brackets, interpolation, and filters of indented text.
import {
  Name,
  Str,
  embed,
  pop,
  re,
  rule,
  type Context,
  type Emitter,
  type Rules,
} from '../../src/engine/vocabulary.ts';
import { deeperLines } from './deeper-lines.ts';

export const ruby = embed('ruby');
export const rubyString = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/;

/** Ruby in a pair of brackets, up to four deep. */
function bracketed(open: string, close: string): RegExp {
  const plain = re`${rubyString}|[^${open}${close}"']`;
  let pattern = re`${open}${plain}*${close}`;
  for (let depth = 1; depth < 4; depth++) pattern = re`${open}(?:${plain}|${pattern})*${close}`;
  return pattern;
}

export const braces = bracketed('\\{', '\\}');
export const parentheses = bracketed('\\(', '\\)');
export const squareBrackets = bracketed('\\[', '\\]');

const interpolated = /(?<!\\)#\{(?:[^{}\n]|\{(?:[^{}\n]|\{[^{}\n]*\})*\})*\}/;

function emitInterpolation([code]: readonly string[], context: Context): void {
  context.emit(Str.Interpol, 2);
  context.emit(ruby, code.length - 3);
  context.emit(Str.Interpol, 1);
}

export const interpolation = rule(interpolated, emitInterpolation);

/** Colours `length` characters as `first`, and as `rest` after each interpolation among them. */
export function emitText(context: Context, length: number, first: Emitter, rest = first): void {
  const start = context.position;
  let emitter = first;
  for (const found of context.text
    .slice(start, start + length)
    .matchAll(RegExp(interpolated, 'g'))) {
    context.emit(emitter, start + found.index - context.position);
    emitInterpolation(found, context);
    emitter = rest;
  }
  context.emit(emitter, start + length - context.position);
}

/** Colours a filter's name, then the lines under it in the language of that name. */
export function emitFilter(context: Context, language: string): void {
  const fallback = Name.Decorator;
  context.emit(Name.Decorator);
  const length = deeperLines(context, context.position);
  const first = embed(language, { fallback });
  if (language === 'ruby') context.emit(first, length);
  else emitText(context, length, first, embed(language, { fallback, resume: true }));
}

export const quotedValue = (quote: string): Rules => [
  rule(re`${quote}|$`, Str, pop),
  interpolation,
  rule(re`[^${quote}\\#\n]+|\\?[^]`, Str),
];
