import {
  Comment,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  goto,
  lexer,
  otherwise,
  pop,
  push,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { whiteSpace } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'pip requirements',
  aliases: ['pip-requirements'],
  filenames: ['requirements.txt', 'requirements-*.txt', 'requirements.in', 'constraints.txt'],
};

const gap = rule(/[ \t]+|\\\n/, Text);
const comment = rule(/(?<!\S)#.*/, Comment.Single);
const markers = `extra implementation_name implementation_version os_name platform_machine
  platform_python_implementation platform_release platform_system platform_version
  python_full_version python_version sys_platform`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      comment,
      rule(/--?[A-Za-z][\w-]*/, Name.Attribute, push('requirement', 'argument')),
      rule(/(?=[\w+.-]*[:/]|\.)/, Text, push('requirement', 'argument')),
      rule(/\w[\w.-]*/, Name.Namespace, push('requirement')),
      rule(/./, Text, push('requirement')),
    ],
    argument: [rule(/=|[ \t]+(?![\s#-])/, Text), otherwise(goto('address'))],
    address: [rule(/\$\{\w+\}/, Variable), rule(/(?:[^\s$;]|;(?!\s))+|\$/, Str), otherwise(pop)],
    requirement: [
      rule(/$/, Text, pop),
      gap,
      comment,
      rule(/--[a-z][\w-]*/, Name.Attribute, push('argument')),
      rule(/@/, Operator, push('argument')),
      rule(/[=!~<>]=+|[<>]/, Operator),
      rule(/"[^"\n]*"?|'[^'\n]*'?/, Str),
      rule(/v?\d[\w.*+!-]*/, Num),
      rule(
        /\w[\w.-]*/,
        words(
          [
            [Name.Builtin, markers],
            [Operator.Word, 'and in not or'],
          ],
          Name,
        ),
      ),
      rule(/./, Punctuation),
    ],
  },
});
