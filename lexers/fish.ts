import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'fish',
  aliases: ['fishshell'],
  filenames: ['*.fish'],
  mimetypes: ['application/x-fish'],
  interpreters: ['fish'],
};

const commands: WordList[] = [
  [Keyword, 'and begin else end if not or time while', push()],
  [Keyword, 'break case continue return switch'],
  [Keyword, 'for', push('arguments', 'loopVariable')],
  [Keyword, 'function', push('arguments', 'functionName')],
  [Operator, '!', push()],
  [Name.Builtin, 'builtin command exec', push()],
  [Name.Builtin, 'set', push('arguments', 'variableName')],
  [
    Name.Builtin,
    `. abbr alias argparse bg bind block breakpoint cd cdh commandline complete contains count dirh
    dirs disown echo emit eval exit false fg fish_add_path fish_config fish_indent fish_key_reader
    funced funcsave functions help history isatty jobs math nextd open path popd prevd printf
    prompt_pwd psub pushd pwd random read realpath set_color source status string suspend test trap
    true type ulimit umask vared wait`,
  ],
];

const word = /[^\s;&|()<>$"'\\]+/;
const wordEnd = /(?![^\s;&|()<>])/;
const blank = rule(/[^\S\n]+/, Text);
const comment = rule(/(?<![^\s;&|(])#.*/, Comment);
const option = rule(/(?<=\s)--?\w[\w-]*/, Name.Tag);
const variable = rule(/\$+\w+/, Variable);

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      comment,
      rule(/&&|\|\|/, Operator),
      rule(/[;|&)}]|\{(?=\s)/, Punctuation),
      rule(/(\w+)(=)/, [Variable, Operator], push('value')),
      option,
      rule(re`${word}${wordEnd}`, words(commands, Text), push('arguments')),
      otherwise(push('arguments')),
    ],
    arguments: [
      blank,
      comment,
      // Comments may come between continued lines.
      rule(/(\\\n)((?:[ \t]*#.*\n)*)/, [Str.Escape, Comment]),
      rule(
        /\\(?:[xX][\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}|[0-7]{1,3}|c\w|[^])?/,
        Str.Escape,
      ),
      rule(/&?(?:>>?|<)[&?]?/, Operator),
      rule(/\$?\(/, Str.Interpol, push('substitution')),
      rule(/"/, Str.Double, push('double')),
      rule(/'/, Str.Single, push('single')),
      variable,
      option,
      rule(re`(?<=\s)-?\d+(?:\.\d+)?${wordEnd}`, Num),
      rule(re`${word}|\$`, Text),
      otherwise(pop),
    ],
    value: [rule(/(?=\s)/, Text, pop), include('arguments')],
    substitution: [rule(/\)/, Str.Interpol, pop), include('root')],
    loopVariable: [blank, rule(/in\b/, Keyword, pop), rule(/\w+/, Variable), otherwise(pop)],
    functionName: [blank, rule(word, Name.Function, pop), otherwise(pop)],
    variableName: [blank, option, rule(/\w+/, Variable, pop), otherwise(pop)],
    double: [
      rule(/"/, Str.Double, pop),
      rule(/\\["$\\\n]/, Str.Escape),
      rule(/\$\(/, Str.Interpol, push('substitution')),
      variable,
      rule(/[^"$\\]+|\$+(?![(])|[^]/, Str.Double),
    ],
    single: [
      rule(/'/, Str.Single, pop),
      rule(/\\['\\]/, Str.Escape),
      rule(/[^'\\]+|\\/, Str.Single),
    ],
  },
});
