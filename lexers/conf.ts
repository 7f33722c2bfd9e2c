import { Comment, Name, Num, Str, Text, lexer, rule, type Meta } from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Config File',
  aliases: ['config', 'configuration'],
  filenames: ['*.conf', '*.config'],
};

export default lexer({
  states: {
    root: [
      rule(/^([ \t]*)(;.*)/, [Text, Comment]),
      rule(/[^\S\n]+|\n/, Text),
      rule(/(?<![^\s;])#.*/, Comment),
      rule(/"(?:[^"\\\n]|\\[^])*"/, Str.Double),
      rule(/(?<!\w)'[^'\n]*'/, Str.Single),
      rule(/\d+(?!\w)/, Num),
      rule(/\w+/, Name),
      rule(/[^]/, Text),
    ],
  },
});
