import {
  Comment,
  Keyword,
  Name,
  Operator,
  Str,
  Variable,
  derive,
  include,
  pop,
  push,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { identifier } from './common/identifiers.ts';
import { parentOption, tagString } from './common/templates.ts';
import jinja, { boundary, expressionWords } from './jinja.ts';

export const meta: Meta = {
  title: 'Twig',
  aliases: ['html+twig', 'craftcms'],
  filenames: ['*.twig'],
  mimetypes: ['application/x-twig', 'text/html+twig'],
  options: parentOption,
};

export default derive(jinja, {
  states: {
    names: [
      rule(/#.*/, Comment.Single),
      rule(
        /(?:b-(?:and|x?or)|(?:starts|ends) with|has (?:some|every)|same as|divisible by)\b/,
        Operator.Word,
      ),
      // Tests and these functions are ordinary names elsewhere.
      rule(
        /(?<=\bis (?:not )?)(?:constant|defined|empty|even|iterable|mapping|odd|sequence)\b/,
        Name.Builtin,
      ),
      rule(
        /(?:attribute|block|constant|cycle|date|dump|enum|include|max|min|parent|random|range|source)(?=\()/,
        Name.Builtin,
      ),
      rule(
        identifier,
        words(
          [
            [Keyword.Pseudo, 'null NULL TRUE FALSE'],
            [Operator.Word, 'matches xor'],
            ...expressionWords,
          ],
          Variable,
        ),
      ),
    ],
    strings: [
      rule(/"(?=(?:[^"\\\n]|\\.)*?#\{)/, Str.Double, push('string')),
      rule(tagString('"', boundary), Str.Double),
      rule(tagString("'", boundary), Str.Single),
    ],
    string: [
      rule(/"|$/, Str.Double, pop),
      rule(/#\{/, Str.Interpol, push('interpolation')),
      rule(/[^"\\#\n]+|\\?./, Str.Double),
    ],
    interpolation: [rule(/\}/, Str.Interpol, pop), include('expression')],
  },
});
