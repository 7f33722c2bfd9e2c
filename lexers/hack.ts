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
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { slashComment } from './common/comments.ts';
import { identifier } from './common/identifiers.ts';
import { parentOption } from './common/templates.ts';
import php from './php.ts';

export const meta: Meta = {
  title: 'Hack',
  aliases: ['hh', 'hacklang'],
  filenames: ['*.php', '*.hh', '*.hack', '*.hhi'],
  interpreters: ['hhvm'],
  signature: /(?<![^])<\?hh\b/,
  options: {
    start_inline: 'Whether the text starts as code, without `<?hh`. By default this is guessed.',
    funcnamehighlighting: 'Whether built-in functions stand out from others.',
    disabledmodules: 'Modules, separated by commas, whose functions do not count as built in.',
    ...parentOption,
  },
};

const { space, contextual, declaration, parameters, typeParts } = php.states;

const element = /[A-Za-z][\w:-]*/;
const attributes = rule(/<<(?=[A-Z_\\])(?<![\w)\]] ?<<|<<<)/, Punctuation, push('userAttributes'));
const typeArguments = rule(/</, Operator, push('typeArguments'));

export default derive(php, {
  states: {
    space: [
      rule(/\/\/ ?(?:strict|partial|decl|UNSAFE|FALLTHROUGH)$/, Comment.Preproc),
      rule(/\/\* *(?:HH_(?:FIXME|IGNORE_ERROR)\[\d+\]|UNSAFE_EXPR).*?\*\//, Comment.Preproc),
      // Hack has no closing tag to end a comment.
      slashComment,
      space,
    ],
    contextual: [
      attributes,
      rule(/(?:new)?type(?= +[A-Z])|enum class\b/, Keyword.Declaration, push('className')),
      rule(
        re`${identifier}(?![\w\\])`,
        words([
          [Keyword, 'async await concurrent inout is nameof shape super tuple using where xhp'],
          [
            Keyword.Type,
            `arraykey bool darray dict dynamic float int keyset mixed nonnull noreturn nothing num
            string varray vec void`,
          ],
        ]),
      ),
      rule(/\$\$(?!\w)/, Variable),
      // An XHP element stands only where an operand is due.
      rule(
        re`(?<=(?:[=(,[?:]|=>|\breturn|\becho)\s*)<${element}(?=[\s/>])`,
        Name.Tag,
        push('xhpTag'),
      ),
      contextual,
    ],
    imports: [rule(/(?:namespace|type)(?= )/, Keyword), php.states.imports],
    declaration: [rule(/async\b/, Keyword), declaration],
    parameters: [rule(/inout\b/, Keyword), attributes, parameters],
    function: [typeArguments, php.states.function],
    returnType: [rule(/\[[\w$:, ]*\]/, Keyword.Type), php.states.returnType],
    typeParts: [
      typeArguments,
      rule(/\??\(|(?<=shape)\(/, Punctuation, push('typeArguments')),
      rule(/[@~]|::/, Operator),
      typeParts,
    ],
    typeArguments: [
      rule(/>/, Operator, pop),
      rule(/\)/, Punctuation, pop),
      rule(/\s+/, Text),
      rule(/(?:as|super|reify|function|inout)\b/, Keyword),
      rule(/'[^'\n]*'/, Str.Single),
      rule(/=>|[-+?]/, Operator),
      rule(/[,.]|:(?!:)/, Punctuation),
      include('type'),
    ],
    userAttributes: [rule(/>>/, Punctuation, pop), include('attributes')],
    xhpTag: [
      rule(/>/, Name.Tag, goto('xhpBody')),
      rule(/\s+/, Text),
      rule(re`${element}=?`, Name.Attribute),
      rule(/"[^"]*"/, Str),
      rule(/\{/, Str.Interpol, push('interpolated')),
      rule(/(?:\/>)?/, Name.Tag, pop),
    ],
    xhpBody: [
      rule(re`</${element}?>`, Name.Tag, pop),
      rule(re`<${element}`, Name.Tag, push('xhpTag')),
      rule(/\{/, Str.Interpol, push('interpolated')),
      rule(/[^<{]+|</, Text),
    ],
  },
});
