import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  goto,
  lexer,
  otherwise,
  pop,
  push,
  rule,
  type Context,
  type Meta,
  type Token,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'sed',
  aliases: ['gsed'],
  filenames: ['*.sed'],
  mimetypes: ['text/x-sed'],
  interpreters: ['sed', 'gsed'],
};

const bracket = /\[\^?\]?(?:\[:\w+:\]|[^\]\n]){0,200}?\]/y;

/** Emits one part of a command and the delimiter after it. False if the line ends first. */
function part(context: Context, delimiter: string, token: Token): boolean {
  const { text } = context;
  let at = context.position;
  while (at < text.length && text[at] !== delimiter && text[at] !== '\n') {
    bracket.lastIndex = at;
    if (text[at] === '\\' && token !== Str.Regex) {
      context.emit(token, at - context.position);
      context.emit(Str.Escape, 2);
      at = context.position;
    } else if (token === Str.Regex && text[at] === '[' && bracket.test(text))
      at = bracket.lastIndex;
    else at += text[at] === '\\' ? 2 : 1;
  }
  context.emit(token, at - context.position);
  if (text[at] !== delimiter) return false;
  context.emit(Punctuation, 1);
  return true;
}

const blank = rule(/[ \t]+/, Text);

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/#.*/, Comment),
      rule(/\/|\\./, ([opener], context) => {
        context.emit(Punctuation);
        part(context, opener.slice(-1), Str.Regex);
      }),
      rule(
        /[sy][^\\\n]/,
        ([[command, delimiter]], context) => {
          context.emit(Keyword, 1);
          context.emit(Punctuation, 1);
          if (part(context, delimiter, command === 's' ? Str.Regex : Str.Single)) {
            part(context, delimiter, Str.Single);
          }
        },
        push('flags'),
      ),
      rule(/\d+/, Num.Integer),
      rule(/[$~+]/, Operator),
      rule(/[{};,!]/, Punctuation),
      rule(/[:btT]/, Keyword, push('label')),
      rule(/[aic]/, Keyword, push('text')),
      rule(/[erRwW]/, Keyword, push('file')),
      rule(/[=dDFgGhHlnNpPqQvxzIM]/, Keyword),
      rule(/[^]/, Text),
    ],
    flags: [
      rule(/[gpiImMe]+/, Keyword),
      rule(/\d+/, Num.Integer),
      rule(/w/, Keyword, goto('file')),
      otherwise(pop),
    ],
    label: [blank, rule(/[^\s;}]+/, Name.Label, pop), otherwise(pop)],
    file: [blank, rule(/.*/, Str, pop)],
    text: [rule(/$/, Text, pop), rule(/\\[^]?/, Str.Escape), rule(/[^\\\n]+/, Str)],
  },
});
