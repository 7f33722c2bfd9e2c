import {
  Keyword,
  Name,
  derive,
  push,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import python, { builtins, keywords, names } from './python.ts';

export const meta: Meta = {
  title: 'Mojo',
  filenames: ['*.mojo', '*.🔥'],
  mimetypes: ['text/x-mojo', 'application/x-mojo'],
  interpreters: ['mojo'],
};

const additions: WordList[] = [
  [Keyword, 'fn', push('functionName')],
  [Keyword, 'struct trait', push('className')],
  [Keyword, 'alias borrowed capturing comptime escaping inout let owned raises ref var'],
];

const library: WordList = [
  Name.Builtin,
  `AnyType Bool Byte Copyable DType Dict Error Float16 Float32 Float64 Int Int8 Int16 Int32 Int64
  List Movable Optional Pointer SIMD Scalar Self Span StaticString String StringLiteral StringSlice
  Tuple UInt UInt8 UInt16 UInt32 UInt64 UnsafePointer __mlir_attr __mlir_op __mlir_type constrained
  debug_assert origin_of rebind type_of`,
];

export default derive(python, {
  states: {
    docstring: [],
    expression: [rule(/`[^`\n]*`/, Name), python.states.expression],
    names: [
      // Argument conventions are ordinary names elsewhere.
      rule(
        /(?:deinit|mut|out|read|where)(?= +(?!(?:and|as|else|for|if|in|is|not|or)\b)\*{0,2}[A-Za-z_])/,
        Keyword,
      ),
      names([...keywords, ...additions], [...builtins, library]),
    ],
  },
});
