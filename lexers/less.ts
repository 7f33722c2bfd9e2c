import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  derive,
  goto,
  include,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type Rules,
  type Token,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { wide } from './common/identifiers.ts';
import css, { name, nameRest, pseudoAhead } from './css.ts';

export const meta: Meta = {
  title: 'Less',
  filenames: ['*.less'],
  mimetypes: ['text/x-less'],
};

const { atRules, declarations, selector, attribute, keywords, terms } = css.states;

const placeholder = /[@$]\{[\w-]+\}/;
const interpolation = rule(placeholder, Str.Interpol);
const variable = re`(?:@@?|\$@?)[\w${wide}-]+`;

const quoted = (quote: string, token: Token): Rules => [
  rule(re`${quote}|$`, token, pop),
  interpolation,
  rule(re`(?:[^${quote}\\@$\n]|\\[^])+|.`, token),
];

export default derive(css, {
  states: {
    comments: [slashComment, blockComment],
    atRules: [
      rule(re`@(?!page\s+:)[\w${wide}-]+(?=[ \t]*:|\(\))`, Variable, push('value')),
      rule(/@import(?=\s*\()/, Keyword, push('importOptions')),
      atRules,
    ],
    importOptions: [
      rule(/[a-z]+/, Keyword.Pseudo),
      rule(/[(,]/, Punctuation),
      include('space'),
      otherwise(goto('value')),
    ],
    declarations: [
      rule(/each(?=\()/, Name.Function, push('value')),
      rule(
        re`(?=[\w-]*(?:${placeholder}[\w-]*)+(?!${pseudoAhead}):[^{}\n]*(?:;|@\{))`,
        Text,
        push('property'),
      ),
      rule(re`${name}(?=\+_?:)`, Name.Label, push('property')),
      // The brace of an interpolation in a value does not make a selector of its declaration.
      rule(re`${name}(?!${pseudoAhead})(?=:[a-z-][^;{}"']*@\{)`, Name.Label, push('value')),
      declarations,
    ],
    property: [
      interpolation,
      rule(/[\w-]+/, Name.Label),
      rule(/\+_?/, Operator),
      otherwise(goto('value')),
    ],
    selector: [
      interpolation,
      rule(re`[.#]${name}(?= ?\()`, Name.Function, push('call')),
      rule(re`&${nameRest}`, Keyword),
      rule(/\.(?=@\{)|(?<=\})[\w-]+/, Name.Class),
      rule(/when(?=\s*\(|\s+not\b)/, Keyword, goto('value')),
      rule(/(?<= )all(?=\s*[),])/, Keyword),
      rule(/! *important/, Comment.Preproc),
      rule(variable, Variable),
      selector,
    ],
    attribute: [interpolation, attribute],
    call: [rule(/ /, Text), rule(/\(/, Punctuation, goto('arguments'))],
    // Semicolons may separate arguments, and a brace opens a detached ruleset.
    arguments: [
      rule(/\)/, Punctuation, pop),
      rule(/\(/, Punctuation, push('arguments')),
      rule(/\{/, Punctuation, push('ruleset')),
      rule(/(?=\})/, Text, pop),
      include('space'),
      include('terms'),
    ],
    ruleset: [
      rule(/\}/, Punctuation, pop),
      rule(/\{/, Punctuation, push('ruleset')),
      include('root'),
    ],
    end: [rule(/;|(?=[{}])/, Punctuation, pop)],
    terms: [
      interpolation,
      rule(variable, Variable),
      rule(/url(?=\(\s*["'@~])/, Name.Function),
      rule(re`\.${name}|#${name}(?=[.([])`, Name.Function),
      rule(/~(?=["'`(])|%(?=\()/, Operator),
      rule(/`[^`]*`/, Str.Backtick),
      terms,
    ],
    keywords: [
      rule(
        name,
        words([
          [Keyword.Constant, 'true false'],
          [Operator.Word, 'and or not'],
        ]),
      ),
      keywords,
    ],
    strings: [
      rule(/"/, Str.Double, push('doubleQuoted')),
      rule(/'/, Str.Single, push('singleQuoted')),
    ],
    doubleQuoted: quoted('"', Str.Double),
    singleQuoted: quoted("'", Str.Single),
  },
});
