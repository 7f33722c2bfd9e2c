import {
  Comment,
  Keyword,
  Name,
  Num,
  Punctuation,
  Str,
  Text,
  goto,
  include,
  lexer,
  pop,
  push,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';

export const meta: Meta = {
  title: 'JSON',
  aliases: ['jsonl', 'ndjson', 'geojson', 'webmanifest'],
  filenames: ['*.json', 'Pipfile.lock', '*.jsonl', '*.ndjson', '*.geojson', '*.webmanifest'],
  mimetypes: [
    'application/json',
    'application/vnd.api+json',
    'application/hal+json',
    'application/problem+json',
    'application/schema+json',
  ],
  signature: /(?<![^])\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:/,
};

// No state tracks objects or arrays, so fragments need no context and nesting costs nothing.
export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/[{}[\],:]+|\.\.\.|…|=>/, Punctuation),
      rule(/"(?:[^"\\\n]|\\.)*"(?=:)/, Name.Label),
      rule(/"(?:[^"\\\n]|\\.)*"(?=\s+:|\s*=>)/, Name.Label),
      rule(/"[^"\\\n]*"/, Str.Double),
      rule(/"/, Str.Double, push('string')),
      rule(/-?\d+(?:\.\d+(?:e[+-]?\d+)?|e[+-]?\d+)/i, Num.Float),
      rule(/-?\d+/, Num.Integer),
      slashComment,
      blockComment,
      rule(/#.*/, Comment.Single),
      include('looseNotation'),
      rule(/[a-z_$][\w$]*(?:'\w+)?/i, words([[Keyword.Constant, 'true false null']], Text)),
      rule(/\\'|[^]/, Text),
    ],
    // Documents also label as JSON a request, and what other languages print for their maps.
    looseNotation: [
      rule(/(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)( +[^\s:]\S*)/, [Keyword, Text]),
      rule(/'(?:[^'\\\n]|\\.)*'(?=[ \t]*(?::|=>))/, Name.Label),
      rule(/'(?:[^'\\\n]|\\.)*'/, Str.Single),
      rule(/<[\w -]+>|[a-z]+:\/\/[^\s",]*/, Text),
    ],
    string: [
      // Documents wrap long values. One counts as wrapped if its next quote could end a value.
      rule(/\n(?=(?:[^"\\]|\\[^])*"[ \t]*(?:[,\]}]|$))/, Str.Double, goto('wrappedString')),
      rule(/$/, Text, pop),
      include('wrappedString'),
    ],
    wrappedString: [
      rule(/[^"\\\n]+|\n/, Str.Double),
      rule(/\\(?:u[\da-f]{4}|.)?/i, Str.Escape),
      rule(/"/, Str.Double, pop),
    ],
  },
});
