import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  anyCaseWords,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { strayMark } from './common/curly-syntax.ts';
import { doubledQuoteBody } from './common/doubled-quotes.ts';
import { identifier, wide } from './common/identifiers.ts';
import { introducedName } from './common/introduced-name.ts';

export const meta: Meta = {
  title: 'Ada',
  aliases: ['ada95', 'ada2005', 'ada2012'],
  filenames: ['*.ada', '*.ads', '*.adb', '*.adc', '*.gpr'],
  mimetypes: ['text/x-ada'],
};

const keywords: WordList[] = [
  [Keyword.Declaration, 'procedure function entry package', push('unitName')],
  [Keyword.Declaration, 'type subtype', push('typeName')],
  [Keyword.Declaration, 'task protected body'],
  [Keyword, 'end', push('closedName')],
  [Keyword, 'pragma', push('pragmaName')],
  [
    Keyword,
    `abort abstract accept access aliased all array at begin case constant declare delay delta
    digits do else elsif exception exit for generic goto if in interface is limited loop new null
    of others out overriding parallel private raise range record renames requeue return reverse
    select separate some synchronized tagged terminate then until use when while with`,
  ],
  [Operator.Word, 'abs and mod not or rem xor'],
  [Keyword.Constant, 'True False'],
  [
    Name.Builtin,
    `Boolean Character Duration Float Integer Long_Float Long_Integer Long_Long_Float
    Long_Long_Integer Natural Positive Short_Float Short_Integer Short_Short_Integer String
    Wide_Character Wide_String Wide_Wide_Character Wide_Wide_String`,
  ],
  [Name.Exception, 'Constraint_Error Numeric_Error Program_Error Storage_Error Tasking_Error'],
];

const dottedName = re`${identifier}(?:\.${identifier})*`;
const operatorName = /"[^"\s]{1,3}"/;
const digits = /\d[\d_]*/;
const exponent = re`[eE][+-]?${digits}`;
const basedDigits = /[\da-fA-F_]+/;

export default lexer({
  states: {
    root: [
      rule(/[^\S\n]+|\n+/, Text),
      rule(/--.*/, Comment.Single),
      rule(/#[ \t]*(?:if|elsif|else|end)\b.*/i, Comment.Preproc),
      rule(/"/, Str.Double, push('string')),
      // After a name, `'(` qualifies an expression: `Character'('a')`.
      rule(re`(?<![\w${wide}])'\('|'(?:[^(\n]|[\ud800-\udbff].)'`, Str.Char),
      rule(re`(')(${identifier})`, [Punctuation, Name.Attribute]),
      rule(re`${digits}#${basedDigits}\.${basedDigits}#${exponent}?`, Num.Float),
      rule(re`16#${basedDigits}#${exponent}?`, Num.Hex),
      rule(re`8#${basedDigits}#${exponent}?`, Num.Oct),
      rule(re`2#${basedDigits}#${exponent}?`, Num.Bin),
      rule(re`${digits}\.${digits}${exponent}?`, Num.Float),
      rule(re`${digits}(?:#${basedDigits}#)?${exponent}?`, Num.Integer),
      rule(re`<<[ \t]*${identifier}[ \t]*>>`, Name.Label),
      // In the margin `with` names library units; elsewhere it starts aspects and extensions.
      rule(
        /(?:^|(?<=^limited |^private ))with\b(?![^;\n]{0,200}=>)/i,
        Keyword.Namespace,
        push('units'),
      ),
      rule(/(use)([ \t]+)(type)\b/i, [Keyword, Text, Keyword]),
      rule(identifier, anyCaseWords(keywords, Name)),
      rule(/:=|\.\.|[-+*/&<>=|@]/, Operator),
      strayMark,
    ],
    string: doubledQuoteBody('"', Str.Double),
    units: [
      rule(/\s+/, Text),
      rule(/[.,]/, Punctuation),
      rule(/(?=(?:function|procedure|package|record|null|private)\b)/i, Text, pop),
      rule(identifier, Name.Namespace),
      otherwise(pop),
    ],
    unitName: [
      rule(/body\b/i, Keyword.Declaration),
      introducedName(
        re`${dottedName}|${operatorName}`,
        anyCaseWords([[Keyword, 'is return']], Name.Function),
      ),
    ],
    typeName: introducedName(identifier, Name.Class),
    pragmaName: introducedName(identifier, Comment.Preproc),
    closedName: introducedName(
      re`${dottedName}|${operatorName}`,
      anyCaseWords([[Keyword, 'case do if loop record return select']], Name.Function),
    ),
  },
});
