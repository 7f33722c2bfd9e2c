import {
  Comment,
  Literal,
  Num,
  Punctuation,
  Str,
  Text,
  embed,
  lexer,
  re,
  rule,
  type Meta,
  type Token,
} from '../src/engine/vocabulary.ts';
import { cComment } from './common/comments.ts';

export const meta: Meta = {
  title: 'Plist',
  aliases: ['pbxproj', 'openstep'],
  filenames: ['*.plist', '*.pbxproj'],
  mimetypes: ['text/x-plist', 'application/x-plist'],
  signature: /(?<![^])\/\/ !\$\*UTF8\*\$!/,
};

const quoted = (quote: string, token: Token) =>
  rule(re`${quote}(?:[^${quote}\\]|\\[^])*${quote}?`, token);

export default lexer({
  states: {
    root: [
      // The XML form shares its name and extension with the older one.
      rule(/(?<![^])\s*<(?:[?!]|plist|dict>|array>|key>|string>)[^]*/, embed('xml')),
      rule(/\s+/, Text),
      rule(re`\/\/.*|${cComment}`, Comment),
      quoted('"', Str.Double),
      quoted("'", Str.Single),
      rule(/<[\da-fA-F\s]*>/, Num.Hex),
      rule(/[{}()=;,]/, Punctuation),
      rule(/(?:[^\s{}()=;,"'/]|\/(?!\*))+/, Literal),
    ],
  },
});
