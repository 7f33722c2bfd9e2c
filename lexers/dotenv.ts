import {
  Comment,
  Keyword,
  Operator,
  Str,
  Text,
  Variable,
  goto,
  lexer,
  otherwise,
  pop,
  push,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'dotenv',
  aliases: ['env', '.env'],
  filenames: ['.env', '.env.*', '*.env'],
};

const interpolation = rule(/\$(?:\w+|\{(?:[^{}\n]|\{[^{}\n]*\})*\}|\([^()\n]*\))/, Str.Interpol);

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/#.*/, Comment.Single),
      rule(/export(?=[ \t]+[^\s=])/, Keyword),
      rule(/=|:(?= )/, Operator, push('value')),
      rule(/[^\s=:#]+|:/, Variable),
    ],
    value: [
      rule(/[ \t]+/, Text),
      // A quoted value may span lines, but only if its closing quote can end a value.
      rule(
        /"(?=(?:[^"\\]|\\[^])*"[ \t]*(?:#|$)|(?:[^"\\\n]|\\.)*")/,
        Str.Double,
        goto('bare', 'double'),
      ),
      rule(/'[^'\n]*'|'[^']*'(?=[ \t]*(?:#|$))/, Str.Single, goto('bare')),
      rule(/`[^`\n]*`|`[^`]*`(?=[ \t]*(?:#|$))/, Str.Backtick, goto('bare')),
      otherwise(goto('bare')),
    ],
    bare: [
      rule(/$/, Text, pop),
      rule(/(?<=[ \t"'`])#.*/, Comment.Single),
      interpolation,
      rule(/[ \t]+(?=#)/, Text),
      rule(/[^\s$\\]+|\\.|[^\S\n]+|[^]/, Str),
    ],
    double: [
      rule(/"/, Str.Double, pop),
      rule(/\\[^]/, Str.Escape),
      interpolation,
      rule(/[^"\\$]+|\$/, Str.Double),
    ],
  },
});
