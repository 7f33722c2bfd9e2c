import {
  Comment,
  Keyword,
  Name,
  Num,
  Str,
  Text,
  Variable,
  anyCaseWords,
  lexer,
  push,
  re,
  rule,
  type Meta,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { declaredName } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'Forth',
  filenames: ['*.fth', '*.4th', '*.frt', '*.forth'],
  mimetypes: ['application/x-forth'],
  interpreters: ['gforth', 'pforth'],
};

const standard: WordList[] = [
  [Keyword.Namespace, ':', push('newWord')],
  [Keyword.Namespace, '; :noname'],
  [
    Keyword.Declaration,
    `+field 2constant 2value 2variable begin-structure buffer: cfield: code constant create defer
    fconstant ffield: field: fvalue fvariable marker synonym user value variable vocabulary`,
    push('newVariable'),
  ],
  // These read the next word, which so starts no comment or string.
  [Keyword, "' ['] [compile] [defined] [undefined] action-of is postpone see", push('quotedWord')],
  [Keyword, 'char [char]', push('character')],
  [Keyword, 'include require', push('fileName')],
  [Keyword.Constant, 'true false bl'],
  [
    Keyword,
    `+loop ?do [ ] [else] [if] [then] again ahead begin case catch do does> else end-code
    end-structure endcase endif endof exit i if immediate j k leave loop of recurse repeat then
    throw to unloop until while {: :}`,
  ],
  [
    Keyword,
    `! # #> #s * */ */mod + +! , - -rot -trailing . .r .s / /mod /string 0< 0<> 0= 0> 1+ 1- 2! 2*
    2/ 2>r 2@ 2drop 2dup 2literal 2over 2r> 2r@ 2rot 2swap < <# <= <> = > >= >body >float >in
    >number >r ? ?dup @ abort abs accept align aligned allocate allot also and at-xy base bin
    blank block buffer bye c! c, c@ cell cell+ cells char+ chars close-file cmove cmove> compare
    compile, count cr create-file d+ d- d. d.r d0< d0= d2* d2/ d< d= d>f d>s dabs decimal defer!
    defer@ definitions delete-file depth dmax dmin dnegate drop dump dup ekey emit environment?
    erase evaluate execute f! f* f** f+ f- f. f/ f0< f0= f< f>d f>s f@ fabs facos falign fasin
    fatan fatan2 fcos fdepth fdrop fdup fe. fexp file-position file-size fill find fliteral fln
    float+ floats flog floor flush flush-file fm/mod fmax fmin fnegate forget forth forth-wordlist
    fover free frot fround fs. fsin fsqrt fswap ftan get-current get-order here hex hold holds
    include-file included invert key key? list literal load lshift m* m*/ m+ max min mod move ms
    negate nip only open-file or order over pad page parse parse-name pick previous quit r/o r/w
    r> r@ rdrop read-file read-line refill rename-file reposition-file required resize roll rot
    rshift s>d s>f search search-wordlist set-current set-order sign sliteral sm/rem source
    source-id space spaces state swap thru time&date tuck type u. u.r u< u> um* um/mod unused
    update w/o within word wordlist words write-file write-line xor`,
  ],
];

// Only white space parts words, so that `(foo)` and `2dup` are words.
const wordEnd = /(?!\S)/;
const nextWord = (token: Token) => declaredName(token, /\S+/);

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/\\[Gg]?(?:[ \t].*)?$|#! .*/, Comment.Single),
      rule(/\(\s[^)]*\)?/, Comment.Single),
      rule(
        /(?:[.sc]|abort)"[ \t][^"\n]*"?|[.s]\\"[ \t](?:[^"\\\n]|\\.)*"?|\.\([ \t][^)\n]*\)?/i,
        Str,
      ),
      rule(re`"(?:[^"\\\n]|\\.)+"${wordEnd}`, Str),
      rule(re`'\S'${wordEnd}`, Str.Char),
      rule(re`(?:\$|0[xX])-?[\da-fA-F]+\.?${wordEnd}`, Num.Hex),
      rule(re`%-?[01]+\.?${wordEnd}`, Num.Bin),
      rule(re`[-+]?\d+(?:\.\d*)?[eE][-+]?\d*${wordEnd}`, Num.Float),
      rule(re`[#&]?-?\d+(?:\.\d*)?${wordEnd}`, Num.Integer),
      rule(/\S+/, anyCaseWords(standard, Name.Function)),
    ],
    newWord: nextWord(Name.Class),
    newVariable: nextWord(Variable),
    quotedWord: nextWord(Name.Function),
    character: nextWord(Str.Char),
    fileName: nextWord(Str.Other),
  },
});
