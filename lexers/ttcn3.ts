import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  lexer,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { declaredName, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'TTCN3',
  aliases: ['ttcn', 'ttcn-3'],
  filenames: ['*.ttcn', '*.ttcn3', '*.ttcnpp'],
  mimetypes: ['text/x-ttcn3', 'text/x-ttcn'],
};

const keywords: WordList[] = [
  [Keyword.Declaration, 'module', push('moduleName')],
  [
    Keyword,
    `action activate alive all altstep and and4b any break call case catch check checkstate class
    clear complement component connect const continue create deactivate decmatch disconnect display
    do done else encode except exception execute extends extension external finally for friend from
    function getcall getreply getverdict goto group halt if ifpresent import in inout interleave
    isbound ischosen ispresent istemplatekind isvalue kill killed label language length lengthof log
    map match message mixed mod modifies modulepar mtc noblock not not4b nowait of on optional or
    or4b out override param pattern permutation port present private procedure public raise read
    receive recursive regexp rem repeat replace reply return running runs select self send sender
    setencode setverdict signature sizeof start stop subset substr superset system template testcase
    this timeout timer to trigger type unmap value valueof var variant while with xor xor4b`,
  ],
  [Keyword.Reserved, 'alt control error fail inconc none omit pass'],
  [Keyword.Constant, 'true false null infinity not_a_number'],
  [
    Keyword.Type,
    `address anytype bitstring boolean char charstring default enumerated float hexstring integer
    objid octetstring record set union universal verdicttype`,
  ],
];

const kind = /bit|char|enum|float|hex|int|oct|str|unichar/;
const conversion = re`${kind}2${kind}|(?:en|de)cvalue(?:_unichar|_o)?|rnd|testcasename`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      blockComment,
      rule(/(?<!\S)#[a-z].*/, Comment.Preproc),
      rule(/"(?:[^"\\]|""|\\[^])*"?/, Str),
      rule(/'[01?* ]*'B/, Num.Bin),
      rule(/'(?:[\dA-Fa-f?* \t]|\\\n)*'[HO]/, Num.Hex),
      rule(/\d+(?:\.\d+(?:[eE][-+]?\d+)?|[eE][-+]?\d+)/, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(/@[a-z]\w*/, Keyword),
      rule(re`${conversion}\b`, Name.Builtin),
      rule(identifier, words(keywords, Name)),
      rule(/:=|\.\.|[-+*&!<>=?@]+|\//, Operator),
      strayMark,
    ],
    moduleName: declaredName(Name.Class),
  },
});
