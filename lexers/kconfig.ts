import {
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Callback,
  type Meta,
  type Rules,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { hashComment } from './common/comments.ts';
import { declaredName, strayMark, whiteSpace } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'Kconfig',
  aliases: ['menuconfig', 'linux-config', 'kernel-config'],
  filenames: ['Kconfig', 'Kconfig.*', 'Config.in'],
  mimetypes: ['text/x-kconfig'],
};

const keywords: WordList[] = [
  [Keyword, 'config menuconfig configdefault', push('symbol')],
  [
    Keyword,
    `choice comment default depends endchoice endif endmenu if imply mainmenu menu modules on option
    optional orsource osource prompt range rsource select source transitional visible`,
  ],
  [
    Keyword.Type,
    'bool boolean def_bool def_hex def_int def_string def_tristate hex int string tristate',
  ],
  [Keyword.Constant, 'y m n'],
];

/** A tab reaches the next multiple of eight, and help texts mix tabs with spaces. */
const width = (indentation: string): number =>
  [...indentation].reduce((column, mark) => column + (mark === '\t' ? 8 - (column % 8) : 1), 0);

/** A help text lasts while its lines are indented at least as far as its first. */
const helpText: Callback = (_, context) => {
  context.emit(Keyword);
  const line = /(?:[ \t]*\n)+([ \t]+)\S.*/y;
  let end = context.position;
  let margin = 0;
  line.lastIndex = end;
  for (let found = line.exec(context.text); found; found = line.exec(context.text)) {
    margin ||= width(found[1]);
    if (width(found[1]) < margin) break;
    end = line.lastIndex;
  }
  context.emit(Str.Doc, end - context.position);
};

const opensMacro = rule(/\$\(/, Str.Interpol, push('macro'));
const quoted = (quote: string, token: Token): Rules => [
  rule(re`${quote}|$`, token, pop),
  opensMacro,
  rule(/\\[^]/, Str.Escape),
  rule(re`[^${quote}\\$\n]+|.`, token),
];

export default lexer({
  states: {
    root: [
      whiteSpace,
      hashComment,
      rule(/(?:---help---|help)(?=[ \t]*$)/, helpText),
      rule(/"/, Str.Double, push('doubleQuoted')),
      rule(/'/, Str.Single, push('singleQuoted')),
      opensMacro,
      rule(/0x[\da-f]+\b/i, Num.Hex),
      rule(/-?\d+\b/, Num.Integer),
      rule(/\w[\w-]*/, words(keywords, Name)),
      rule(/[:+!<>]?=|[!<>]|&&|\|\|/, Operator),
      strayMark,
    ],
    symbol: declaredName(Name.Constant, /\w+/),
    macro: [
      rule(/\)|$/, Str.Interpol, pop),
      rule(/\$?\(/, Str.Interpol, push('macro')),
      rule(/[^$()\n]+|\$/, Str.Interpol),
    ],
    doubleQuoted: quoted('"', Str.Double),
    singleQuoted: quoted("'", Str.Single),
  },
});
