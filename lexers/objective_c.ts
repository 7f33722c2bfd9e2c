import {
  Keyword,
  Name,
  Num,
  Punctuation,
  Str,
  Text,
  Variable,
  derive,
  goto,
  include,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Lexer,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { charLiteral, declaredName, whiteSpace } from './common/curly-syntax.ts';
import c, { keywords as cKeywords, name, namesWith } from './c.ts';

export const meta: Meta = {
  title: 'Objective-C',
  aliases: ['objc', 'obj-c', 'obj_c', 'objectivec', 'objective-c'],
  filenames: ['*.m', '*.h'],
  mimetypes: ['text/x-objective_c', 'application/x-objective_c', 'text/x-objective-c'],
  signature: /^(?:@(?:implementation|protocol) \w|#import <\w+\/\w+\.h>)/m,
};

const keywords: WordList[] = [
  [
    Keyword,
    `__autoreleasing __block __bridge __bridge_retained __bridge_transfer __contravariant
    __covariant __kindof __strong __unsafe_unretained __weak _Nonnull _Null_unspecified _Nullable`,
  ],
  [Keyword.Type, 'id instancetype BOOL Class IMP SEL IBAction IBOutlet unichar'],
  [Name.Builtin, 'self super nil Nil YES NO'],
];

const qualifiers = 'bycopy byref in inout nonnull null_unspecified nullable oneway out';
const attributes = `${qualifiers} assign atomic class copy direct getter nonatomic null_resettable
  readonly readwrite retain setter strong unsafe_unretained weak`;

const returnType = / ?\([\w *<>]+\) ?/;

/** Adds Objective-C to C or C++, given that language's words. */
export const withObjects = (base: Lexer, baseKeywords: WordList[]): Lexer =>
  derive(base, {
    states: {
      dialect: [
        rule(/@"/, Str, push('string')),
        rule(re`@${charLiteral}`, Str.Char),
        rule(/@(?:YES|NO|true|false)\b/, Name.Builtin),
        rule(/@(?=\d+[.eE])/, Num.Float),
        rule(/@(?=\d)/, Num.Integer),
        rule(
          /@[a-z_]\w*/,
          words(
            [
              [Keyword, '@class @implementation @interface @protocol', push('className')],
              [Keyword, '@property', push('property')],
            ],
            Keyword,
          ),
        ),
        // Indented, `- (a) * b` is more likely to continue an expression than to start a method.
        rule(/^[-+](?=[ \t]*[(A-Za-z_])/, Keyword, push('method')),
        rule(re`(?<=[;{}]\s+)[-+](?=${returnType}\w)`, Keyword, push('method')),
        rule(
          re`(?<=^[ \t]*)[-+](?=${returnType}\w+(?::| *\{)| ?\(void\))`,
          Keyword,
          push('method'),
        ),
        rule(/(?<=[\w)] )in(?= +[\w[(@])/, Keyword),
        base.states.dialect,
      ],
      names: [
        // The parts of a selector, unlike the middle of `a ? b: c` or a `case`.
        rule(
          re`(?<=\s)(?<!(?:\?|\bcase) +)(?!default:|public:|private:|protected:)(${name})(:)(?!:)`,
          [Name.Function, Punctuation],
        ),
        rule(re`(?<=[\w\])"] )${name}(?=\])`, Name.Function),
        namesWith([...keywords, ...baseKeywords]),
      ],
      className: [rule(/[ \t]+/, Text), rule(name, Name.Class, goto('superclass')), otherwise(pop)],
      superclass: [rule(/( *)([:,])/, [Text, Punctuation], goto('className')), otherwise(pop)],
      property: [rule(/[ \t]+/, Text), rule(/\(/, Punctuation, goto('attributes')), otherwise(pop)],
      attributes: [
        rule(/\)|$/, Punctuation, pop),
        rule(name, words([[Keyword, attributes]], Name)),
        include('root'),
      ],
      method: [
        whiteSpace,
        rule(/\(/, Punctuation, push('type')),
        rule(re`${name}(?=:)`, Name.Function),
        rule(/:/, Punctuation, push('parameter')),
        rule(/[A-Z]+_\w+/, Name, pop),
        rule(re`(?<=[-+)] ?)${name}`, Name.Function),
        otherwise(pop),
      ],
      parameter: [rule(/\(/, Punctuation, push('type')), declaredName(Variable, name)],
      type: [
        rule(/\)|(?=[;{])/, Punctuation, pop),
        rule(/\(/, Punctuation, push('type')),
        rule(name, words([[Keyword, qualifiers], ...keywords, ...baseKeywords], Name.Class)),
        include('root'),
      ],
    },
  });

export default withObjects(c, cKeywords);
