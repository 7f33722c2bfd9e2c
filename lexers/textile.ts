import {
  Comment,
  Generic,
  Keyword,
  Name,
  Punctuation,
  Str,
  Text,
  embed,
  include,
  lexer,
  pop,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Textile',
  filenames: ['*.textile'],
  mimetypes: ['text/x-textile'],
};

// A class or id, a style, a language, or alignment and padding.
const attributes = /(?:\([^()\n]+\)|\{[^{}\n]+\}|\[[\w-]+\]|[<>=]|\((?=[(.])|\))*/;
const blockStart = /^(?:h[1-6]|p|bq|bc|pre|fn\d+|notextile|table|###)/;
const paragraph = /(?:.|\n(?=.))*/;
const untilNextBlock = re`[^]*?(?=\n\n${blockStart}${attributes}\.\.?\s|(?![^]))`;
const address = /[^\s<>"|\]]*[\w/=#]/;

// Markup cannot touch a letter on the outside, nor a space on the inside.
const phrase = (mark: string) => re`(?<![^\s([{>|"'])${mark}(?!\s|${mark}).+?(?<!\s)${mark}(?!\w)`;

export default lexer({
  states: {
    root: [
      rule(re`^h1${attributes}\. .*`, Generic.Heading),
      rule(re`^h[2-6]${attributes}\. .*`, Generic.Subheading),
      rule(re`^###\.(?:\.${untilNextBlock}|\s${paragraph})`, Comment.Multiline),
      // With two points, a block goes on past blank lines.
      rule(re`^(bc|pre|notextile)(${attributes})(\.\.)(\s${untilNextBlock})`, [
        Keyword,
        Name.Attribute,
        Keyword,
        Str.Backtick,
      ]),
      rule(re`^(bc|pre|notextile)(${attributes})(\.)(\s${paragraph})`, [
        Keyword,
        Name.Attribute,
        Keyword,
        Str.Backtick,
      ]),
      rule(re`(${blockStart})(${attributes})(\.\.?)(?=[\s:])`, [Keyword, Name.Attribute, Keyword]),
      rule(re`^([*#]+)(${attributes})(?= )`, [Keyword, Name.Attribute]),
      rule(/^(?:-{3,}|\*{3,}|_{3,})$|^-(?= )|:=(?=\s)/, Punctuation),
      rule(/^(\[[\w-]+\])((?:https?:|\/)\S+)/, [Name.Label, Str.Other]),
      rule(/^\|(?:(?:[_<>=^~]|[\\/]\d+|\{[^{}\n]+\})+\.)?/, Punctuation, push('row')),
      include('inline'),
    ],
    row: [
      rule(/$/, Text, pop),
      rule(/\|(?:(?:[_<>=^~]|[\\/]\d+|\{[^{}\n]+\})+\.)?/, Punctuation),
      include('inline'),
    ],
    inline: [
      rule(/<!--[^]*?(?:-->|(?![^]))/, Comment.Multiline),
      rule(/(<(?:pre|code|notextile)\b[^<>]*>)([^]*?)(<\/(?:pre|code|notextile)>|(?![^]))/, [
        Name.Tag,
        Str.Backtick,
        Name.Tag,
      ]),
      rule(/<\/?[a-z][a-z\d]*(?:\s[^<>]*)?\/?>/i, embed('html')),
      rule(/&#?\w+;|\((?:c|r|tm)\)/i, Name.Entity),
      rule(re`("[^"\n]+")(:)(${address})`, [Name.Tag, Punctuation, Str.Other]),
      rule(re`(?<!\w)![^\s!(]+(?: ?\([^()\n]*\))?!(?::${address})?|https?://${address}`, Str.Other),
      rule(/(?<=\S)\[\d+\]/, Name.Label),
      rule(re`${phrase('@')}|${phrase('==')}`, Str.Backtick),
      rule(re`${phrase('[*]{2}')}|${phrase('[*]')}`, Generic.Strong),
      rule(re`${phrase('__')}|${phrase('_')}|${phrase('[?]{2}')}`, Generic.Emph),
      rule(phrase('-'), Generic.Deleted),
      rule(phrase('[+]'), Generic.Inserted),
      rule(re`${phrase('\\^')}|${phrase('~')}|${phrase('%')}`, Name.Attribute),
      rule(/[a-z\d]+|[^]/i, Text),
    ],
  },
});
