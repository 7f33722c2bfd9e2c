import {
  Comment,
  Generic,
  Keyword,
  Str,
  Text,
  Variable,
  derive,
  push,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { blockComment } from './common/comments.ts';
import sql, { backtickName, namesWith, standardName, standardString } from './sql.ts';

export const meta: Meta = {
  title: 'SQLite',
  mimetypes: ['text/x-sqlite'],
};

export default derive(sql, {
  embeds: [],
  states: {
    client: [
      rule(/^sqlite>/, Generic.Prompt),
      rule(/(?<=^|^sqlite> )\.[a-z]\w*/, Keyword.Pseudo, push('commandArguments')),
    ],
    // A backslash begins no second command here.
    commandArguments: [rule(/\\/, Text), sql.states.commandArguments],
    comments: [rule(/--.*/, Comment.Single), blockComment],
    strings: [rule(/x(?=')/i, Str.Affix), rule(/'/, Str.Single, push('string'))],
    string: standardString,
    quotedNames: [standardName, backtickName, rule(/\[[^\]\n]*\]/, Variable)],
    dialects: [rule(/\?\d*|[:@$]\w+/, Variable)],
    names: namesWith('fail glob indexed plan query rowid'),
  },
});
