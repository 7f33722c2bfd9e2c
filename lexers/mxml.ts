import {
  Comment,
  Name,
  Punctuation,
  Str,
  Text,
  derive,
  embed,
  goto,
  include,
  pop,
  push,
  re,
  rule,
  type Meta,
  type Rules,
} from '../src/engine/vocabulary.ts';
import xml from './xml.ts';

export const meta: Meta = {
  title: 'MXML',
  filenames: ['*.mxml'],
  mimetypes: ['application/xv+xml'],
};

const code = embed('actionscript');

/** The states of an element that holds another language, with or without CDATA around it. */
const holder = (state: string, language: string): Record<string, Rules> => ({
  [`${state}Tag`]: [rule(/>/, Name.Tag, goto(state)), include('tag')],
  [state]: [
    rule(/(<!\[CDATA\[)([^]*?)(\]\]>|(?![^]))/, [
      Comment.Preproc,
      embed(language),
      Comment.Preproc,
    ]),
    rule(/<!--/, Comment, push('comment')),
    rule(/(?=<\/)/, Text, pop),
    rule(/[^]+?(?=<!|<\/|(?![^]))/, embed(language)),
  ],
});

const quoted = (quote: string): Rules => [
  rule(re`${quote}`, Str, pop),
  rule(re`(\{)((?:[^{}${quote}]|\{[^{}${quote}]*\})*)(\})`, [Punctuation, code, Punctuation]),
  rule(re`[^{\\${quote}]+|\\?\{|\\`, Str),
];

export default derive(xml, {
  states: {
    root: [
      rule(/<\w+:(?:Script|Metadata)(?=[\s>])/, Name.Tag, push('scriptTag')),
      rule(/<\w+:Style(?=[\s>])/, Name.Tag, push('styleTag')),
      include('markup'),
    ],
    ...holder('script', 'actionscript'),
    ...holder('style', 'css'),
    tagContent: [
      rule(/"/, Str, push('doubleQuotedValue')),
      rule(/'/, Str, push('singleQuotedValue')),
      xml.states.tagContent,
    ],
    doubleQuotedValue: quoted('"'),
    singleQuotedValue: quoted("'"),
  },
});
