import {
  Keyword,
  Name,
  Str,
  Text,
  anyCaseWords,
  include,
  lexer,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { hashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';
import { iri, languageTag, localName, numbers, prefix, stringStates } from './common/rdf-terms.ts';

export const meta: Meta = {
  title: 'Turtle/TriG',
  aliases: ['ttl', 'trig', 'ntriples', 'n-triples'],
  filenames: ['*.ttl', '*.trig', '*.nt', '*.nq'],
  mimetypes: ['text/turtle', 'application/trig'],
  signature: /^@prefix [\w-]*: +<[^\s<>]*> ?\./m,
};

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      hashComment,
      include('strings'),
      rule(iri, Name.Label),
      rule(/(?<!["'])@(?:prefix|base|version)\b/, Keyword.Declaration),
      rule(languageTag, Name.Attribute),
      rule(re`(${prefix}:)(${localName})?`, [Name.Namespace, Name]),
      numbers,
      rule(
        identifier,
        anyCaseWords(
          [
            [Keyword.Declaration, 'prefix base version graph'],
            [Keyword.Constant, 'true false'],
            [Keyword, 'a'],
          ],
          Name,
        ),
      ),
      strayMark,
    ],
    ...stringStates(Str, Str),
  },
});
