import {
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { bracedCode } from './common/braced-code.ts';
import { slashComment } from './common/comments.ts';
import { declaredName, longString, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';
import { capitalised, docLine, dottedName } from './common/idl-syntax.ts';

export const meta: Meta = { title: 'Q#', aliases: ['qs', 'q#'], filenames: ['*.qs'] };

const keywords: WordList[] = [
  [Keyword.Declaration, 'function operation', push('callableName')],
  [Keyword.Declaration, 'newtype struct', push('typeName')],
  [Keyword.Namespace, 'export import namespace open', push('namespaceName')],
  [Keyword.Declaration, 'borrow borrowing internal let mutable use using'],
  [
    Keyword,
    `Adj Adjoint Controlled Ctl adjoint apply as auto body controlled distribute elif else fail
    fixup for if in intrinsic invert is new repeat return self set until while within`,
  ],
  [Operator.Word, 'and not or'],
  [Keyword.Constant, 'true false One Zero PauliI PauliX PauliY PauliZ'],
  [Keyword.Type, 'BigInt Bool Double Int Pauli Qubit Range Result String Unit'],
];

const intrinsics = `CCNOT CNOT CX CY CZ Exp H I Length M MResetX MResetY MResetZ Measure Message R
  R1 R1Frac RFrac Reset ResetAll Rx Rxx Ry Ryy Rz Rzz S SWAP SX T X Y Z`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      docLine,
      slashComment,
      rule(/"/, Str, push('string')),
      rule(/\$"/, Str, push('interpolated')),
      numbers({ afterPoint: /(?!\.)/ }),
      rule(/@\w+/, Name.Decorator),
      rule(/'\w+/, Name.Class),
      // Copy and update.
      rule(/w\/=?/, Operator),
      rule(
        re`${identifier}(?= ?\()`,
        words([...keywords, [Name.Builtin, intrinsics]], Name.Function),
      ),
      rule(re`(?<=: |new )${capitalised}`, words(keywords, Name.Class)),
      rule(identifier, words(keywords, Name)),
      rule(/[-+*/%=!<>&|^~?]|\.\.\.?/, Operator),
      strayMark,
    ],
    callableName: declaredName(Name.Function),
    typeName: declaredName(Name.Class),
    namespaceName: declaredName(Name.Namespace, dottedName),
    string: longString('"'),
    interpolated: [
      rule(/"/, Str, pop),
      rule(/\{/, Str.Interpol, push('interpolation')),
      rule(/\\./, Str.Escape),
      rule(/[^"\\{]+|\\/, Str),
    ],
    ...bracedCode(Punctuation),
  },
});
