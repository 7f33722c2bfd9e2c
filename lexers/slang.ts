import {
  Keyword,
  Name,
  derive,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { name } from './c.ts';
import { declaredName } from './common/curly-syntax.ts';
import hlsl from './hlsl.ts';

export const meta: Meta = { title: 'Slang', filenames: ['*.slang'] };

const keywords: WordList[] = [
  [Keyword.Namespace, '__exported __include implementing import module', push('moduleName')],
  [Keyword, 'associatedtype class enum extension interface struct typealias', push('typeName')],
  [
    Keyword,
    `__generic __init __subscript as bwd_diff catch defer dyn each expand func fwd_diff internal
    is let no_diff private property public some spirv_asm throw throws try var where`,
  ],
  [Keyword.Constant, 'none nullptr'],
  [
    Keyword.Type,
    `Array Atomic DescriptorHandle DifferentialPair Optional ParameterBlock Ptr Sampler1D
    Sampler2D Sampler3D SamplerCube String This Tuple int8_t uint8_t`,
  ],
];

export default derive(hlsl, {
  states: {
    dialect: [
      rule(re`(?<=\[)(?<![\w\])]\[)${name}(?:::\w+)?(?=[(\]])`, Name.Decorator),
      rule(/(?:get|set)(?= *[;{])/, Keyword),
      rule(re`(?<!\.)${name}`, words(keywords)),
      rule(/I[A-Z][a-z]\w*/, Name.Class),
    ],
    moduleName: declaredName(Name.Namespace, /\w+(?:\.\w+)*/),
  },
});
