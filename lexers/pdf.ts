import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Other,
  embed,
  include,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import {
  delimited,
  percentComment,
  regular,
  stringContent,
  tokenEnd,
  whiteSpace,
} from './common/postscript-syntax.ts';

export const meta: Meta = {
  title: 'PDF',
  aliases: ['fdf', 'cos'],
  filenames: ['*.pdf', '*.fdf'],
  mimetypes: ['application/pdf', 'application/fdf'],
  signature: /^%[PF]DF-\d\.\d/m,
};

const known: WordList[] = [
  [Keyword.Declaration, 'endobj endstream obj startxref stream trailer xref'],
  [Keyword.Constant, 'true false null'],
  [Operator.Word, 'ID', push('inlineImage')],
  [
    Operator.Word,
    `b B b* B* BDC BI BMC BT BX c cm CS cs d d0 d1 Do DP EI EMC ET EX f F f* G g gs h i j J K k l m
    M MP n q Q re RG rg ri s S SC sc SCN scn sh T* Tc Td TD Tf Tj TJ TL Tm Tr Ts Tw Tz v w W W* y '
    "`,
  ],
];

const content = embed('pdf', { state: 'objects' });
const metadata = embed('xml');

/** A stream is lexed on its own, so that a stray parenthesis in it cannot outlast it. */
function emitterOf(data: string) {
  if (/^\s*<(?:\?x|x:)/.test(data)) return metadata;
  const encoded = /[^\t-\r -\ufffc]|[\x7f-\x9f]/.test(data) || data.trimEnd().endsWith('~>');
  return encoded ? Other : content;
}

export default lexer({
  embeds: ['xml'],
  states: {
    root: [
      rule(/^%[PF]DF-[\d.]+|%%EOF/, Comment.Preproc),
      rule(/\d{10} \d{5} [fn]\b/, Keyword.Namespace),
      rule(re`\d+\s+\d+\s+obj${tokenEnd}`, Keyword.Declaration),
      rule(/stream(?=[ \t]*[\n\r])/, ([keyword], context) => {
        context.emit(Keyword.Declaration, keyword.length);
        const { text, position } = context;
        const end = text.indexOf('endstream', position);
        const data = text.slice(position, end < 0 ? text.length : end);
        context.emit(emitterOf(data), data.length);
      }),
      include('objects'),
    ],
    objects: [
      whiteSpace,
      percentComment,
      delimited,
      rule(re`\/${regular}*`, Name.Other),
      rule(re`\d+\s+\d+\s+R${tokenEnd}`, Name.Decorator),
      rule(re`[-+]?(?:\d+(?:\.\d*)?|\.\d+)${tokenEnd}`, Num.Float),
      rule(re`${regular}+`, words(known, Name)),
    ],
    inlineImage: [rule(/[^]*?(?:\s(?=EI(?!\S))|(?![^]))/, Other, pop)],
    string: stringContent,
  },
});
