import {
  Comment,
  Keyword,
  Name,
  Operator,
  Str,
  Text,
  Variable,
  embed,
  lexer,
  perRun,
  pop,
  push,
  re,
  rule,
  words,
  type Context,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment } from './common/comments.ts';
import { charLiteral, lineString, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier, wide } from './common/identifiers.ts';
import { between, until } from './common/templates.ts';

export const meta: Meta = {
  title: 'Go template',
  aliases: ['gotmpl', 'gotemplate', 'go-text-template', 'helm'],
  filenames: ['*.gotmpl', '*.tmpl', '_helpers.tpl'],
  options: { parent: 'The language around the tags. By default, HTML or YAML if it looks so.' },
};

const guessed = perRun(() => ({ parent: '' }));

function parentOf(context: Context): string {
  if (context.options.parent !== 'guess') return context.options.parent;
  const memory = guessed(context);
  memory.parent ||= guessParent(context.text.slice(0, 4000));
  return memory.parent;
}

function guessParent(start: string): string {
  if (/^[ \t]*<[!a-z]/m.test(start) && /<\/[a-z]|<!doctype/i.test(start)) return 'html';
  return /^[ \t]*(?:- )?[a-z][\w./-]*:(?: |$)/m.test(start) ? 'yaml' : 'plaintext';
}

const names: WordList[] = [
  [Keyword, 'block break continue define else end if range template with'],
  [Keyword.Constant, 'true false nil'],
  [
    Name.Builtin,
    `and call eq ge gt html index js le len lt ne not or print printf println slice urlquery`,
  ],
];

export default lexer({
  options: { parent: 'guess' },
  states: {
    root: [
      rule(between(/\{\{(?:- )?\/\*/, /\*\/ ?-?\}\}/), Comment),
      rule(/\{\{(?:-(?=\s))?/, Comment.Preproc, push('action')),
      rule(until(/\{\{/), embed(parentOf, { resume: true })),
    ],
    action: [
      rule(/-?\}\}/, Comment.Preproc, pop),
      rule(/(?=\{\{)/, Text, pop),
      whiteSpace,
      blockComment,
      rule(/"/, Str, push('string')),
      rule(/`[^`]*`/, Str),
      rule(charLiteral, Str.Char),
      numbers({ leadingPoint: true, octal: '0' }),
      rule(re`\$[\w${wide}]*`, Variable),
      rule(re`\.${identifier}?`, Name.Attribute),
      // Any other bare name is a function that the program has supplied.
      rule(identifier, words(names, Name.Function)),
      rule(/:?=|[-+|]/, Operator),
      strayMark,
    ],
    string: lineString('"'),
  },
});
