import {
  Comment,
  Keyword,
  Name,
  Num,
  Str,
  Text,
  Variable,
  lexer,
  otherwise,
  pop,
  push,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { hashComment } from './common/comments.ts';
import { escapeSequence, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Gettext',
  aliases: ['po', 'pot', 'potx'],
  filenames: ['*.po', '*.pot'],
  mimetypes: ['text/x-gettext', 'text/x-gettext-translation', 'application/x-gettext'],
  signature: /^msgid ".*\n(?:".*\n)*msgstr "/m,
};

const placeholder =
  /%(?:\d+\$|\(\w+\))?[-+#0]?(?:[1-9]\d*|\*)?(?:\.\d+)?(?:hh?|ll?|[jzt])?[%cdfgiopsuxX]|%?\{\w+\}/;

export default lexer({
  states: {
    root: [
      whiteSpace,
      rule(/(#,)(.*)/, [Comment.Special, Keyword.Type]),
      rule(/#[:|].*/, Comment.Special),
      rule(/#\..*/, Comment.Doc),
      hashComment,
      // The first entry translates the empty string, and holds the catalogue's header.
      rule(
        /^(msgid)( )("")(\n)(msgstr)( )("")/,
        [Variable, Text, Str, Text, Variable, Text, Str],
        push('header'),
      ),
      rule(/"/, Str, push('string')),
      rule(/\d+/, Num.Integer),
      rule(identifier, words([[Variable, 'domain msgctxt msgid msgid_plural msgstr']], Name)),
      strayMark,
    ],
    header: [
      rule(/(\n")([A-Z][\w-]*:)/, [Str, Name.Property], push('string')),
      rule(/\n"/, Str, push('string')),
      otherwise(pop),
    ],
    string: [
      rule(/"|$/, Str, pop),
      rule(placeholder, Str.Interpol),
      rule(escapeSequence, Str.Escape),
      rule(/[^"\\%{\n]+|./, Str),
    ],
  },
});
