// What HTML and XML share. Template tags may cut the text anywhere, so each construct is a state.
import {
  Comment,
  Name,
  Str,
  Text,
  include,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Rules,
} from '../../src/engine/vocabulary.ts';
import { wide } from './identifiers.ts';

export const entity = rule(/&(?:#?\w[\w.-]*);/, Name.Entity);

export const tags = (tagName: RegExp): Rules => [
  rule(re`</?${tagName}>`, Name.Tag),
  // A name that a template writes leaves only the bracket.
  rule(re`</?(?:${tagName}|(?![^]))`, Name.Tag, push('tag')),
];

export const xmlName = re`[A-Za-z_:${wide}][-\w.:${wide}]*`;

/** Only a value is quoted: the apostrophe of `<your site's name>` opens nothing. */
export const apostrophe = /\b'[a-z]{1,2}(?=[\s>])/;
export const attributeName = re`(?:[^\s"'<>/=]|${apostrophe})+`;

const quoted = (quote: string): Rules => [
  rule(re`[^${quote}]+`, Str),
  rule(re`${quote}`, Str, pop),
];

export const tagStates: Record<string, Rules> = {
  tag: [rule(/\/?>/, Name.Tag, pop), rule(/(?=<)/, Text, pop), include('tagContent')],
  tagContent: [
    rule(/\s+/, Text),
    rule(/"[^"\n]*"|'[^'\n]*'/, Str),
    rule(/"/, Str, push('doubleQuotedValue')),
    rule(/'/, Str, push('singleQuotedValue')),
    rule(/(?<==)(?:[^\s>/]|\/(?!>))+/, Str),
    rule(/=(?=\s)/, Name.Attribute, push('spacedValue')),
    rule(re`${attributeName}(?:=(?!\s))?|=`, Name.Attribute),
    rule(/[/<]/, Text),
  ],
  spacedValue: [rule(/\s+/, Text), rule(/[^\s"'<>{=]+(?=[\s>])/, Str, pop), otherwise(pop)],
  doubleQuotedValue: quoted('"'),
  singleQuotedValue: quoted("'"),
  comment: [rule(/-->/, Comment, pop), rule(/[^-]+|-/, Comment)],
  cdata: [rule(/\]\]>/, Comment.Preproc, pop), rule(/[^\]]+|\]/, Comment.Preproc)],
};
