import {
  Comment,
  Name,
  Punctuation,
  Str,
  Text,
  include,
  lexer,
  otherwise,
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
      rule(/^[ \t]+/, Text, push('indented')),
      rule(/[^\S\n]+|\n/, Text),
      rule(/[=:](?=[ \t]*$)/, Punctuation, push('listedLines')),
      rule(/[=:]/, Punctuation, push('wrappedLines', 'value')),
      include('lineStart'),
    ],
    // Git indents every key, so the lines under an indented key are keys too.
    indented: [
      rule(/$/, Text, pop),
      space,
      rule(/[=:]/, Punctuation, push('value')),
      include('lineStart'),
    ],
    lineStart: [
      rule(/[;#].*/, Comment),
      // EditorConfig's section names are globs, which have brackets of their own.
      rule(/\[(?:[^[\]\n]|\[[^[\]\n]*\])*\]/, Name.Namespace),
      // A colon belongs to the key when it has no space after it and an equals sign follows.
      rule(/[^\s=:]+(?::[^\s=:/][^\s=:]*)+(?=[ \t]*=)/, Name.Property),
      rule(re`${phrase(/[^\s=:]+/)}(?=[ \t]*[=:])`, Name.Property),
      rule(phrase(/[^\s=:]+/), Name.Attribute),
    ],
    // Under an empty value, every indented line is part of it.
    listedLines: [
      rule(/[ \t]*\n/, Text),
      rule(/[;#].*/, Comment),
      rule(/[ \t]+(?=[;#])/, Text),
      rule(/[ \t]+(?=[^\s[])/, Text, push('value')),
      otherwise(pop),
    ],
    wrappedLines: [rule(/(?=[ \t]+[\w.-]+[ \t]*=(?!=))/, Text, pop), include('listedLines')],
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
