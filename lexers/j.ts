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
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'J',
  filenames: ['*.ijs', '*.ijt'],
  interpreters: ['jconsole', 'ijconsole'],
};

// A word is a sign or a name with any dots and colons after it. Those not listed are verbs.
const primitives: WordList[] = [
  [Punctuation, '=. =:'],
  [Keyword.Constant, 'a. a:'],
  [
    Operator,
    `~ / \\ /. /.. \\. ]: } b. f. M. ^: . .. .: : :. :: ;. !. !: [. ]. " \` \`: @ @. @: & &. &: &.: d.
    D. D: F. F.. F.: F: F:. F:: H. L: m. S: t. t:`,
  ],
  [
    Keyword,
    `assert. break. case. catch. catchd. catcht. continue. do. else. elseif. end. fcase. for. if.
    return. select. throw. try. while. whilst.`,
  ],
];

const name = /[A-Za-z]\w*/;
const gap = /[ \t]+/;
const definition = re`(?:[1-4]|13|adverb|conjunction|verb|monad|dyad)`;
const fromScript = re`[ \t]*:[ \t]*0(?![\w.:])|${gap}define\b`;
const closing = /^[ \t]*\)[ \t]*$/;

export default lexer({
  states: {
    root: [
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      rule(/[^\S\n]+|\n/, Text),
      rule(/NB\..*/, Comment.Single),
      // With nothing on its left, Note reads the lines below it.
      rule(/^Note[ \t]*['\d].*/, Comment.Multiline, push('note')),
      rule(re`(?:0|noun)${fromScript}`, Keyword.Pseudo, push('nounHeader')),
      rule(re`${definition}(?:${fromScript}|${gap}:(?=[ '(]))`, Keyword.Pseudo),
      rule(/(\{\{\)n)([^]*?(?=\}\}|(?![^])))/, [Keyword.Pseudo, Str.Heredoc]),
      rule(/\{\{(?:\)[acdmv*]|(?![.:]))|\}\}(?![.:])/, Keyword.Pseudo),
      rule(/'(?:[^'\n]|'')*'?/, Str.Single),
      rule(/(?:for|goto|label)_\w+\./, Keyword),
      rule(/(?:_?\d|__?):/, Name.Function),
      // One word holds bases, exponents, rationals and complex parts: 16bff, 1r3, 2j_1.5, 1p1.
      rule(/[\d_][\w.]*/, Num),
      rule(re`${name}[.:]+`, words(primitives, Name.Function)),
      rule(name, words([[Name.Pseudo, 'x y u v m n']], Name)),
      rule(/[()]/, Punctuation),
      rule(/[!-~][.:]*/, words(primitives, Name.Function)),
      // Boxed output is drawn with these.
      rule(re`[${wide}…]+`, Text),
    ],
    nounHeader: [rule(/\n/, Text, goto('noun')), include('root')],
    noun: [rule(closing, Punctuation, pop), rule(/.+|[^]/, Str.Heredoc)],
    note: [rule(closing, Comment.Multiline, pop), rule(/.+|[^]/, Comment.Multiline)],
  },
});
