import {
  Comment,
  Name,
  Num,
  Text,
  lexer,
  pop,
  push,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = { title: 'CODEOWNERS', filenames: ['CODEOWNERS'] };

const comment = rule(/#.*/, Comment.Single);

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      comment,
      rule(/(\^?\[[^\]\n]+\])(\[\d+\])?(?!\S)/, [Name.Namespace, Num], push('owners')),
      rule(/(?:[^\s\\]|\\.?)+/, Name, push('owners')),
    ],
    owners: [
      rule(/$/, Text, pop),
      rule(/[^\S\n]+/, Text),
      comment,
      rule(/[^\s@]*@\S+/, Name.Function),
      rule(/\S+/, Name),
    ],
  },
});
