import {
  Comment,
  Name,
  Punctuation,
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
  type Meta,
} from '../src/engine/vocabulary.ts';
import { withDeeperLines } from './common/deeper-lines.ts';
import { name, pseudoAhead } from './css.ts';
import scss, { computedProperty } from './scss.ts';

export const meta: Meta = {
  title: 'Sass',
  filenames: ['*.sass'],
  mimetypes: ['text/x-sass'],
};

export default derive(scss, {
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/\/\/.*/, withDeeperLines(Comment.Single)),
      rule(/\/\*(?!.*\*\/).*/, withDeeperLines(Comment.Multiline)),
      rule(/(?<=^[ \t]*)\*\//, Comment.Multiline),
      include('comments'),
      include('statement'),
      otherwise(push('selector')),
    ],
    space: [rule(/[^\S\n]+/, Text), include('comments')],
    end: [rule(/$/, Text, pop)],
    declarations: [
      rule(re`=${name}`, Name.Function, push('value')),
      rule(re`\+${name}(?:\.${name})?`, Name.Decorator, push('value')),
      rule(re`(?=(?:${name}\.)?\$)`, Text, push('value')),
      rule(computedProperty, Text, push('property')),
      // The old form of a declaration, `:color red`.
      rule(re`(?!${pseudoAhead}|:root):${name}(?= +[^\s,>+~]|$)`, Name.Attribute, push('value')),
      rule(re`--${name}(?=:)`, Variable, push('value')),
      rule(re`\*?${name}(?= *:(?:[\s\d$#"']|$))`, Name.Label, push('value')),
    ],
    // Only brackets let a value run on past its line.
    terms: [rule(/\(/, Punctuation, push('brackets')), scss.states.terms],
    url: [rule(/\(/, Punctuation, goto('brackets', 'address'))],
    brackets: [
      rule(/\)/, Punctuation, pop),
      rule(/\s+/, Text),
      include('comments'),
      include('terms'),
    ],
  },
});
