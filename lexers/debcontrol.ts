import {
  Comment,
  Generic,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  anyCaseWords,
  goto,
  lexer,
  otherwise,
  pop,
  push,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { hashComment } from './common/comments.ts';
import { whiteSpace } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'Debian control',
  aliases: ['control'],
  filenames: ['control', '*.dsc'],
};

const relations = `Breaks Build-Conflicts Build-Conflicts-Arch Build-Conflicts-Indep Build-Depends
  Build-Depends-Arch Build-Depends-Indep Built-Using Conflicts Depends Enhances Pre-Depends Provides
  Recommends Replaces Static-Built-Using Suggests`;

// A line that begins with white space continues the field.
const inField = [
  rule(/\n(?![ \t#])/, Text, pop),
  rule(/[^\S\n]+|\n/, Text),
  rule(/^#.*/, Comment.Single),
  rule(/\$\{[\w:-]+\}/, Variable),
];

export default lexer({
  states: {
    root: [
      whiteSpace,
      hashComment,
      rule(
        /\w[\w.-]*(?=:)/,
        anyCaseWords(
          [
            [Keyword, relations, push('relations', 'colon')],
            [
              Keyword,
              'Maintainer Original-Maintainer Uploaders Changed-By',
              push('people', 'colon'),
            ],
            [Keyword, 'Description', push('synopsis', 'colon')],
            [
              Keyword,
              'Version Standards-Version Installed-Size Size Format',
              push('version', 'colon'),
            ],
          ],
          Keyword,
        ),
        push('value', 'colon'),
      ),
      rule(/.+/, Text),
    ],
    colon: [rule(/(:)([ \t]*)/, [Punctuation, Text], pop)],
    synopsis: [rule(/.*/, Generic.Strong, goto('description'))],
    description: [inField, rule(/[^$\n]+|\$/, Text)],
    version: [rule(/\d[\w.:+~-]*/, Num, goto('value')), otherwise(goto('value'))],
    people: [inField, rule(/<[^\s<>@]+@[^\s<>]+>/, Str.Other), rule(/[^<\n]+|</, Text)],
    value: [inField, rule(/[^$\n]+|\$/, Str)],
    relations: [
      inField,
      rule(/(?<=\( ?)(?:<<|>>|[<>]?=|[<>])|[|!]/, Operator),
      rule(/(?<=[<>=] ?)\d[\w.:+~-]*/, Num),
      rule(/[[<]/, Punctuation, push('restriction')),
      rule(/:[a-z][\w-]*/, Name.Attribute),
      rule(/\w[\w.+-]*/, Name.Function),
      rule(/./, Punctuation),
    ],
    restriction: [
      rule(/[\w.-]+/, Name.Attribute),
      rule(/!/, Operator),
      rule(/ +/, Text),
      rule(/[\]>]?/, Punctuation, pop),
    ],
  },
});
