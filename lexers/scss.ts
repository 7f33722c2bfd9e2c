import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  anyCaseWords,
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
import css, { colours, name, nameRest, valueKeywords } from './css.ts';

export const meta: Meta = {
  title: 'SCSS',
  filenames: ['*.scss'],
  mimetypes: ['text/x-scss'],
};

const variable = re`\$${name}`;
const interpolation = rule(/#\{/, Str.Interpol, push('interpolation'));
const { atRules, declarations, selector, attribute, terms } = css.states;

/** Looks ahead for a property whose name has an interpolation in it. */
export const computedProperty = /(?=[\w-]*(?:#\{[^{}\n]*\}[\w-]*)+:\s)/;

const quoted = (quote: string, token: Token): Rules => [
  rule(re`${quote}|$`, token, pop),
  interpolation,
  rule(re`(?:[^${quote}\\#\n]|\\[^])+|.`, token),
];

export default derive(css, {
  states: {
    comments: [slashComment, blockComment],
    atRules: [
      rule(
        re`@${name}`,
        words([
          [Keyword, '@mixin @function', push('definition')],
          [Keyword, '@include', push('mixinCall')],
          [Keyword, '@extend @at-root', push('selector')],
          [Keyword, '@use @forward @if @else @each @for @while', push('control')],
          [Keyword, '@return @debug @warn @error', push('value')],
        ]),
      ),
      atRules,
    ],
    declarations: [
      rule(re`(?=(?:${name}\.)?\$)`, Text, push('value')),
      rule(computedProperty, Text, push('property')),
      declarations,
    ],
    property: [interpolation, rule(/[\w-]+/, Name.Label), otherwise(goto('value'))],
    definition: [
      rule(/[ \t]+/, Text),
      rule(name, Name.Function, goto('value')),
      otherwise(goto('value')),
    ],
    mixinCall: [
      rule(/[ \t]+/, Text),
      rule(re`${name}(?:\.${name})?`, Name.Decorator, goto('control')),
      otherwise(goto('value')),
    ],
    control: [
      rule(
        name,
        words([
          [Keyword, 'if as with show hide using'],
          [Operator.Word, 'from through to in'],
        ]),
      ),
      include('value'),
    ],
    // The keys of a map and the names of arguments are not values, though they may look like one.
    arguments: [
      rule(/\)|(?=[{};])/, Punctuation, pop),
      rule(re`(?!--)${name}(?=:)`, Name),
      rule(/[:,]/, Operator),
      include('value'),
    ],
    selector: [
      interpolation,
      rule(re`&${nameRest}`, Keyword),
      rule(re`%${name}|[.%](?=#\{)|\.${name}`, Name.Class),
      rule(/(?<=\})[\w-]+/, Name.Class),
      rule(/!optional/, Comment.Preproc),
      rule(/,/, Operator),
      selector,
    ],
    id: [rule(re`#${nameRest}`, Name.Namespace)],
    attribute: [interpolation, attribute],
    terms: [
      interpolation,
      rule(variable, Variable),
      // An address that is an expression is left to the rules for calls.
      rule(/url(?=\(\s*["'$]|\([\w.-]+\()/, Name.Function),
      rule(re`${name}(?=\.[$A-Za-z])`, Name.Namespace),
      rule(/[=!]=|%|&/, Operator),
      rule(/\(/, Punctuation, push('arguments')),
      terms,
    ],
    keywords: [
      rule(
        name,
        anyCaseWords(
          [
            [Name.Pseudo, 'true false null'],
            [Operator.Word, 'and or not'],
            [Name.Builtin, valueKeywords],
            [Name.Constant, colours],
          ],
          Name,
        ),
      ),
    ],
    address: [interpolation, rule(/(?:[^)\\#\n]|#(?!\{)|\\.)+/, Str.Other), otherwise(pop)],
    interpolation: [
      rule(/\}/, Str.Interpol, pop),
      rule(/\s+/, Text),
      include('comments'),
      include('terms'),
    ],
    strings: [
      rule(/"/, Str.Double, push('doubleQuoted')),
      rule(/'/, Str.Single, push('singleQuoted')),
    ],
    doubleQuoted: quoted('"', Str.Double),
    singleQuoted: quoted("'", Str.Single),
  },
});
