import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Variable,
  lexer,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { declaredName, whiteSpace } from './common/curly-syntax.ts';
import { atomEnd, insideString, semicolonComment, symbols } from './common/lisp-reader.ts';

export const meta: Meta = {
  title: 'Fennel',
  aliases: ['fnl'],
  filenames: ['*.fnl', '*.fnlm'],
  mimetypes: ['text/x-fennel'],
  interpreters: ['fennel'],
};

const core: WordList[] = [
  [Keyword.Declaration, 'fn lambda λ macro', push('functionName')],
  [Keyword.Declaration, 'global local var'],
  [
    Keyword,
    `% * + - -> ->> -?> -?>> . .. / // : < <= = > >= ?. ^ ~= accumulate and assert-repl band bnot bor
    bxor case case-try catch collect comment do doto each eval-compiler faccumulate fcollect for hashfn
    icollect if import-macros include length let lshift lua macrodebug macros match match-try not not= or
    partial pick-args pick-values quote require-macros rshift set set-forcibly! tail! tset unquote values
    when where while with-open & &as &into &until`,
  ],
  [Keyword.Constant, 'true false nil'],
  [
    Name.Builtin,
    `_G _VERSION arg assert collectgarbage dofile error getmetatable ipairs load loadfile next pairs pcall
    print rawequal rawget rawlen rawset require select setmetatable tonumber tostring type unpack xpcall`,
  ],
];

const symbolPart = /[^\s()[\]{}"',;`@]/;
const symbol = re`(?!#)${symbolPart}+`;

export default lexer({
  states: {
    root: [
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      whiteSpace,
      semicolonComment,
      rule(/"/, Str, push('string')),
      rule(re`:${symbolPart}+`, Str.Symbol),
      rule(re`[+-]?0x[\da-fA-F_.]+(?:p[+-]?\d+)?${atomEnd}`, Num.Hex),
      rule(re`[+-]?\d[\d_]*${atomEnd}`, Num.Integer),
      rule(
        re`[+-]?(?:(?:\d[\d_]*(?:\.[\d_]*)?|\.\d+)(?:[eE][+-]?\d+)?|\.inf|\.nan)${atomEnd}`,
        Num.Float,
      ),
      rule(
        re`(?:coroutine|debug|io|math|os|package|string|table|utf8)\.\w+${atomEnd}`,
        Name.Builtin,
      ),
      symbols(symbol, core, Variable),
      rule(/[#',`@]/, Operator),
      rule(/[()[\]{}]/, Punctuation),
    ],
    functionName: declaredName(Name.Function, symbol),
    string: insideString(/\\(?:x[\da-fA-F]{2}|u\{[\da-fA-F]+\}|\d{1,3}|[^])/),
  },
});
