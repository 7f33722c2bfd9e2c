import {
  Keyword,
  Name,
  Operator,
  Str,
  Text,
  Variable,
  anyCaseWords,
  include,
  lexer,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { hashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { identifier, wide } from './common/identifiers.ts';
import { iri, languageTag, localName, numbers, prefix, stringStates } from './common/rdf-terms.ts';

export const meta: Meta = {
  title: 'SPARQL',
  aliases: ['rq'],
  filenames: ['*.rq', '*.sparql'],
  mimetypes: ['application/sparql-query'],
};

const keywords = `a add all as asc ask base bind by clear construct copy create data default delete
  desc describe distinct drop exists filter from graph group having in insert into limit load minus
  move named not offset optional order prefix reduced select service silent to undef union using
  values version where with`;

const functions = `abs avg bnode bound ceil coalesce concat contains count datatype day
  encode_for_uri floor group_concat haslang haslangdir hours if iri isblank isiri isliteral
  isnumeric istriple isuri lang langdir langmatches lcase max md5 min minutes month now object
  predicate rand regex replace round sameterm sample seconds separator sha1 sha256 sha384 sha512 str
  strafter strbefore strdt strends strlang strlangdir strlen strstarts struuid subject substr sum
  timezone triple tz ucase uri uuid year`;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      hashComment,
      include('strings'),
      rule(iri, Name.Namespace),
      rule(re`[?$][\w${wide}]+`, Variable),
      rule(languageTag, Name.Property),
      rule(re`(${prefix})(:)(${localName})?`, [Name.Namespace, Operator, Str.Symbol]),
      numbers,
      rule(
        identifier,
        anyCaseWords(
          [
            [Keyword.Constant, 'true false'],
            [Keyword, keywords],
            [Name.Builtin, functions],
          ],
          Name,
        ),
      ),
      rule(/[-+*/=<>!&|^?~]/, Operator),
      strayMark,
    ],
    ...stringStates(Str.Double, Str.Single),
  },
});
