import { Comment, Name, derive, re, rule, type Meta } from '../src/engine/vocabulary.ts';
import { wide } from './common/identifiers.ts';
import json from './json.ts';

export const meta: Meta = {
  title: 'Json-doc',
  aliases: ['jsonc', 'json-with-comments'],
  filenames: ['*.jsonc', 'tsconfig.json', 'jsconfig.json', 'devcontainer.json', '*.code-workspace'],
  mimetypes: ['application/jsonc'],
};

const beforeColon = /(?=(?:[ \t\n]|\/\/.*\n|\/\*[^*]*\*\/)*:)/;

export default derive(json, {
  states: {
    root: [
      rule(re`[\w$${wide}]+${beforeColon}`, Name.Attribute),
      rule(re`"(?:[^"\\\n]|\\.)*"(?=\s*/)${beforeColon}`, Name.Label),
      rule(/\.\.\.|…/, Comment.Single),
      json.states.root,
    ],
  },
});
