import {
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  include,
  lexer,
  perRun,
  pop,
  push,
  re,
  rule,
  words,
  type Callback,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, hashComment, slashComment } from './common/comments.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Hashicorp Configuration Language',
  aliases: ['nomad', 'packer'],
  filenames: ['*.hcl', '*.nomad'],
};

export const name = re`[A-Za-z_${wide}][\w${wide}-]*`;
export const literalOpener = rule(/\$\$\{|%%\{/, Str.Escape);
const blockLabels = re`(?:[ \t]+(?:${name}|"[^"\n]*"))*[ \t]*\{`;
const constants: WordList = [Keyword.Constant, 'true false null'];

/** The terminators of the open heredocs, which nest through interpolations. */
const heredocs = perRun((): string[] => []);

const openHeredoc: Callback = ([, arrows, terminator], context) => {
  heredocs(context).push(terminator);
  context.emit(Operator, arrows.length);
  context.emit(Str.Delimiter);
};

const closeHeredoc: Callback = ([, indent, terminator], context) => {
  if (heredocs(context).at(-1) !== terminator) return false;
  heredocs(context).pop();
  context.emit(Text, indent.length);
  context.emit(Str.Delimiter);
};

export default lexer({
  states: {
    root: [include('blocks'), include('expression')],
    blocks: [rule(re`(?!(?:for|if|in)\b)${name}(?=${blockLabels})`, Name.Class)],
    expression: [
      rule(/\s+/, Text),
      hashComment,
      slashComment,
      blockComment,
      rule(/"/, Str.Double, push('string')),
      rule(re`(<<-?)(${name})(?=[ \t]*$)`, openHeredoc, push('heredoc')),
      rule(/0x[\da-f]+/i, Num.Hex),
      rule(/\d+(?:\.\d+(?:e[-+]?\d+)?|e[-+]?\d+)/i, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(re`(?<=\.)${name}`, Name.Other),
      // These are keywords only in a `for` expression, and are common names elsewhere.
      rule(re`for(?=[ \n]+${name}(?: *, *${name})?[ \n]+in\b)`, Keyword),
      rule(/(?:in|if)(?=\s+[^\s=:,?)\]}]|[([])/, Keyword),
      include('names'),
      rule(/\[\*\]|\.\.\.|[{}[\](),.;…]/, Punctuation),
      rule(/=>|&&|\|\||[=!<>]=?|[-+*/%?:~]/, Operator),
      // Placeholders have these signs, though the language does not.
      rule(/[$@\\^&|'`]/, Punctuation),
    ],
    names: [
      rule(re`${name}(?=[ \t]*=(?![=>]))`, Name.Attribute),
      rule(re`${name}(?:::${name})*(?=\()`, Name.Function),
      rule(name, words([constants], Name.Other)),
    ],
    template: [literalOpener, rule(/[$%]\{~?/, Str.Interpol, push('interpolation'))],
    string: [
      rule(/"|(?=\n)/, Str.Double, pop),
      include('template'),
      rule(/\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)?/, Str.Escape),
      rule(/[^"\\$%\n]+|[$%]/, Str.Double),
    ],
    heredoc: [
      rule(re`^([ \t]*)(${name})(?=[ \t]*$)`, closeHeredoc, pop),
      include('template'),
      rule(/[^$%\n]+|[^]/, Str.Heredoc),
    ],
    // The quotes and braces inside decide where an interpolation ends.
    interpolation: [
      rule(/~?\}/, Str.Interpol, pop),
      rule(/\{/, Str.Interpol, push('interpolation')),
      rule(/"/, Str.Double, push('string')),
      rule(/[^{}"~\\]+|\\.?|~/, Str.Double),
    ],
  },
});
