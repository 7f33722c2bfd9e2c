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
  anyCaseWords,
  embed,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Emitter,
  type Meta,
  type Rules,
} from '../src/engine/vocabulary.ts';
import { identifier } from './common/identifiers.ts';
import { between, parentOption, parentText, tagString, until } from './common/templates.ts';

export const meta: Meta = {
  title: 'Smarty',
  aliases: ['html+smarty'],
  filenames: ['*.tpl', '*.smarty'],
  mimetypes: ['application/x-smarty', 'text/x-smarty'],
  options: parentOption,
};

// A brace before white space is the parent's, so that scripts and styles need no escaping.
const open = /\{(?![\s}])/;

const builtinTags = `append assign block break call capture config_load continue debug else elseif
  extends for foreach foreachelse forelse function if include insert ldelim literal nocache php
  rdelim section sectionelse setfilter strip while`;

const bodyOf = (tag: string, emitter: Emitter): Rules => [
  rule(re`(?=\{/${tag}\})`, Text, pop),
  rule(until(re`\{/${tag}\}`), emitter),
];

export default lexer({
  options: { parent: 'html' },
  states: {
    root: [
      rule(between(/\{\*/, /\*\}/), Comment),
      rule(/(\{)(literal)(\})/, [Keyword, Name.Builtin, Keyword], push('literal')),
      rule(/(\{)(php)(\})/, [Keyword, Name.Builtin, Keyword], push('php')),
      rule(re`${open}/?`, Keyword, push('tag', 'tagName')),
      rule(until(open), parentText),
    ],
    literal: bodyOf('literal', parentText),
    php: bodyOf('php', embed('php?start_inline=1')),
    tagName: [
      rule(identifier, words([[Name.Builtin, builtinTags]], Name.Function), pop),
      otherwise(pop),
    ],
    tag: [rule(/\}/, Keyword, pop), include('expression')],
    expression: [
      rule(/\s+/, Text),
      rule(/\{/, Keyword, push('tag', 'tagName')),
      rule(/"(?=(?:[^"\\\n]|\\.)*?[$`])/, Str.Double, push('string')),
      rule(tagString('"', /\}/), Str.Double),
      rule(tagString("'", /\}/), Str.Single),
      rule(re`\$${identifier}(?:[.@]\w+)*|#\w+#|(?<=->)${identifier}`, Variable),
      rule(/0x[\da-f]+|\d+(?:\.\d+)?/i, Num),
      rule(re`(\|)(@?${identifier})`, [Operator, Name.Function]),
      rule(re`${identifier}(?=\()`, Name.Function),
      rule(
        identifier,
        anyCaseWords(
          [
            [Keyword.Constant, 'true false null'],
            [
              Operator.Word,
              'and by div eq even ge gt gte in is le lt lte matches mod ne neq not odd or xor',
            ],
            [Keyword, 'as to step'],
          ],
          Name.Attribute,
        ),
      ),
      rule(/[-+*/%=!<>&|^~?@[\]]/, Operator),
      rule(/[^\w\s]/, Punctuation),
    ],
    string: [
      rule(/"|$/, Str.Double, pop),
      rule(re`\$${identifier}|\x60[^\x60"\n]*\x60`, Variable),
      rule(/\{(?=\$)/, Keyword, push('tag')),
      rule(/[^"\\$`{\n]+|\\?./, Str.Double),
    ],
  },
});
