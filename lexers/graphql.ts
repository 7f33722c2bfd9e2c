import {
  Comment,
  Keyword,
  Name,
  Num,
  Punctuation,
  Str,
  Text,
  Variable,
  derive,
  embed,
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
import { hashComment } from './common/comments.ts';
import { typeName } from './common/names-by-shape.ts';
import markdown, { prose as markdownProse } from './markdown.ts';

export const meta: Meta = {
  title: 'GraphQL',
  aliases: ['gql', 'graphqls'],
  filenames: ['*.graphql', '*.gql', '*.graphqls'],
  mimetypes: ['application/graphql'],
};

const name = /[A-Za-z_]\w*/;
const constants: WordList = [Keyword.Constant, 'true false null'];
const scalars: WordList = [Name.Builtin, 'Boolean Float ID Int String'];

// A block string that is not a value is a description, which the specification makes Markdown.
// Its prose stays a string, or it would look like the fields around it.
const description = derive(markdown, {
  states: { prose: [rule(markdownProse, Str.Double)] },
});

/** In a block string, a backslash escapes only three quotes. */
const blockCharacter = /[^\\]|\\(?:"""|""?(?!")|(?!"))/;

// No word is reserved: a keyword counts only outside brackets, and not before a colon.
export default lexer({
  states: {
    root: [
      rule(re`${name}(?=:)`, Name),
      rule(
        name,
        words([
          [Keyword, 'query mutation subscription fragment', push('definitionName')],
          [Keyword, 'type interface union enum input scalar', push('definitionName')],
          [Keyword, 'directive extend implements on repeatable schema'],
        ]),
      ),
      include('common'),
    ],
    definitionName: [
      rule(/[ \t]+/, Text),
      rule(name, words([scalars, [Keyword, 'on']], Name.Class), pop),
      otherwise(pop),
    ],
    braces: [rule(/\}/, Punctuation, pop), include('common')],
    // A brace also ends arguments whose parenthesis is missing, or was lost to a stray quote.
    parentheses: [rule(/\)|(?=\})/, Punctuation, pop), include('common')],
    common: [
      rule(/\s+/, Text),
      rule(hashComment.pattern, Comment),
      rule(/(?<=^[ \t]*)(?<![:=]\s*)"""\n/, Str.Double, push('description')),
      rule(re`"""${blockCharacter}*?(?:"""|(?![^]))`, Str.Double),
      rule(/"/, Str.Double, push('string')),
      rule(/-?\d+(?:\.\d+(?:e[+-]?\d+)?|e[+-]?\d+)/i, Num.Float),
      rule(/-?\d+/, Num.Integer),
      rule(re`\$${name}`, Variable),
      rule(re`@${name}`, Keyword),
      rule(/(\.\.\.)(\s*)(on)\b/, [Punctuation, Text, Keyword]),
      rule(re`${name}(?=:)`, Name),
      rule(re`${name}(?=\()`, Name.Function),
      rule(typeName, words([scalars], Name.Class)),
      rule(name, words([constants, scalars], Name)),
      rule(/\{/, Punctuation, push('braces')),
      rule(/\(/, Punctuation, push('parentheses')),
      rule(/[^\w\s]/, Punctuation),
    ],
    description: [
      rule(/"""/, Str.Double, pop),
      rule(re`${blockCharacter}+?(?="""|(?![^]))`, embed(description)),
    ],
    string: [
      rule(/"|$/, Str.Double, pop),
      rule(/\\(?:u\{[\da-f]+\}|u[\da-f]{4}|.)?/i, Str.Escape),
      rule(/[^"\\\n]+/, Str.Double),
    ],
  },
});
