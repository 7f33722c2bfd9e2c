import { Keyword, derive, re, rule, type Meta } from '../src/engine/vocabulary.ts';
import yaml from './yaml.ts';

export const meta: Meta = {
  title: 'digdag',
  filenames: ['*.dig'],
  mimetypes: ['application/x-digdag'],
};

const directive = /_(?:background|check|do|else_do|env|error|export|parallel|retry|secrets)/;

export default derive(yaml, {
  states: {
    root: [rule(re`(?:\w+>|${directive})(?=[ \t]*:(?!\S))`, Keyword.Reserved), yaml.states.root],
  },
});
