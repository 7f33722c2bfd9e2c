import {
  Comment,
  Name,
  Str,
  Text,
  include,
  leave,
  lexer,
  pop,
  push,
  re,
  rule,
  type Meta,
  type Rules,
} from '../src/engine/vocabulary.ts';
import { entity, tagStates, tags, xmlName } from './common/tags.ts';

export const meta: Meta = {
  title: 'XML',
  aliases: [
    'svg',
    'xsl',
    'xslt',
    'xsd',
    'wsdl',
    'rss',
    'atom',
    'mathml',
    'ssml',
    'xjb',
    'wsf',
    'xaml',
  ],
  filenames: [
    '*.xml',
    '*.xsl',
    '*.rss',
    '*.xslt',
    '*.xsd',
    '*.wsdl',
    '*.svg',
    '*.plist',
    '*.atom',
    '*.xaml',
    '*.csproj',
    '*.fsproj',
    '*.vbproj',
    '*.vcxproj',
    '*.resx',
    '*.nuspec',
    '*.xlf',
    '*.gpx',
    '*.kml',
    '*.wsf',
  ],
  mimetypes: [
    'text/xml',
    'application/xml',
    'image/svg+xml',
    'application/rss+xml',
    'application/atom+xml',
    'application/xslt+xml',
  ],
  signature: /(?<![^])\s*<\?xml\s/,
};

const comment = rule(/<!--/, Comment, push('comment'));
const instruction = rule(/<\?/, Comment.Preproc, push('instruction'));
const declaration = rule(/<!/, Comment.Preproc, push('declaration'));

// A value cannot hold `<`, so one that runs into the next line's tag has lost its closing quote.
const value = (quote: string): Rules => [
  rule(/>(?=[ \t]*\n\s*<)/, Name.Tag, leave(2)),
  rule(re`[^${quote}>]+|>`, Str),
  rule(re`${quote}`, Str, pop),
];

export default lexer({
  states: {
    root: [include('markup')],
    markup: [
      rule(/[^<&]+/, Text),
      entity,
      comment,
      rule(/<!\[CDATA\[/, Comment.Preproc, push('cdata')),
      instruction,
      declaration,
      tags(xmlName),
      rule(/[<&]/, Text),
    ],
    instruction: [rule(/\?>/, Comment.Preproc, pop), rule(/[^?]+|\?/, Comment.Preproc)],
    // A document type holds further declarations, whose quoted values may hold markup.
    declaration: [
      rule(/>/, Comment.Preproc, pop),
      comment,
      instruction,
      declaration,
      rule(/"[^"]*"|'[^']*'|[^<>"']+|[^]/, Comment.Preproc),
    ],
    ...tagStates,
    doubleQuotedValue: value('"'),
    singleQuotedValue: value("'"),
  },
});
