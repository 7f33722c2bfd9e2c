import {
  Comment,
  Name,
  Punctuation,
  Str,
  Text,
  lexer,
  pop,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'INI',
  aliases: ['cfg', 'dosini', 'editorconfig', 'gitconfig', 'git-config', 'npmrc'],
  filenames: [
    '*.ini',
    '*.INI',
    '*.gitconfig',
    '*.cfg',
    '.editorconfig',
    '*.inf',
    '.gitmodules',
    '.npmrc',
    '.pylintrc',
    '.flake8',
    '.coveragerc',
  ],
  mimetypes: ['text/x-ini', 'text/inf'],
};

const phrase = (word: RegExp) => re`${word}(?:[ \t]+(?![;#])${word})*`;
const space = rule(/[^\S\n]+/, Text);

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/[;#].*/, Comment),
      // EditorConfig's section names are globs, which have brackets of their own.
      rule(/\[(?:[^[\]\n]|\[[^[\]\n]*\])*\]/, Name.Namespace),
      rule(/[=:]/, Punctuation, push('value')),
      // A colon belongs to the key when it has no space after it and an equals sign follows.
      rule(/[^\s=:]+(?::[^\s=:/][^\s=:]*)+(?=[ \t]*=)/, Name.Property),
      rule(re`${phrase(/[^\s=:]+/)}(?=[ \t]*[=:])`, Name.Property),
      rule(phrase(/[^\s=:]+/), Name.Attribute),
    ],
    value: [
      rule(/$/, Text, pop),
      space,
      rule(/(?<=[ \t])(?:;|#(?!\w)).*/, Comment),
      rule(/\\\n/, Str.Escape),
      rule(/"(?:[^"\\\n]|\\[^])*"|(?<![^\s=])'[^'\n]*'/, Str),
      rule(/(?:[^\s"\\]|[ \t]+(?=[^\s;#']))+|\\\\|["\\]/, Str),
    ],
  },
});
