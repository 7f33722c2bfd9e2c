import {
  Comment,
  Keyword,
  Name,
  Operator,
  lexer,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment, slashComment } from './common/comments.ts';
import { anyOf, declaredName, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'WGSL',
  filenames: ['*.wgsl'],
  mimetypes: ['text/wgsl'],
  signature: /^@group\(\d+\) @binding\(/m,
};

const keywords: WordList[] = [
  [Keyword.Declaration, 'fn', push('functionName')],
  [Keyword.Declaration, 'alias struct', push('typeName')],
  [Keyword.Declaration, 'const let override var'],
  [
    Keyword,
    `break case const_assert continue continuing default diagnostic discard else enable for if loop
    requires return switch while`,
  ],
  [Keyword.Constant, 'true false'],
  [Keyword.Type, 'array atomic bool f16 f32 i32 ptr sampler sampler_comparison u32'],
];

const functions = `abs acos acosh all any arrayLength asin asinh atan atan2 atanh atomicAdd
  atomicAnd atomicCompareExchangeWeak atomicExchange atomicLoad atomicMax atomicMin atomicOr
  atomicStore atomicSub atomicXor bitcast ceil clamp cos cosh countLeadingZeros countOneBits
  countTrailingZeros cross degrees determinant distance dot dot4I8Packed dot4U8Packed dpdx
  dpdxCoarse dpdxFine dpdy dpdyCoarse dpdyFine exp exp2 extractBits faceForward firstLeadingBit
  firstTrailingBit floor fma fract frexp fwidth fwidthCoarse fwidthFine insertBits inverseSqrt ldexp
  length log log2 max min mix modf normalize pack2x16float pack2x16snorm pack2x16unorm pack4x8snorm
  pack4x8unorm pack4xI8 pack4xI8Clamp pack4xU8 pack4xU8Clamp pow quadBroadcast quadSwapDiagonal
  quadSwapX quadSwapY quantizeToF16 radians reflect refract reverseBits round saturate select sign
  sin sinh smoothstep sqrt step storageBarrier subgroupAdd subgroupAll subgroupAnd subgroupAny
  subgroupBallot subgroupBroadcast subgroupBroadcastFirst subgroupElect subgroupExclusiveAdd
  subgroupExclusiveMul subgroupInclusiveAdd subgroupInclusiveMul subgroupMax subgroupMin subgroupMul
  subgroupOr subgroupShuffle subgroupShuffleDown subgroupShuffleUp subgroupShuffleXor subgroupXor
  tan tanh textureBarrier textureDimensions textureGather textureGatherCompare textureLoad
  textureNumLayers textureNumLevels textureNumSamples textureSample textureSampleBaseClampToEdge
  textureSampleBias textureSampleCompare textureSampleCompareLevel textureSampleGrad
  textureSampleLevel textureStore transpose trunc unpack2x16float unpack2x16snorm unpack2x16unorm
  unpack4x8snorm unpack4x8unorm unpack4xI8 unpack4xU8 workgroupBarrier workgroupUniformLoad`;

const memory = anyOf('function private read read_write storage uniform workgroup write');
const texture =
  /texture_(?:external|(?:depth_|storage_)?(?:multisampled_)?(?:[123]d|cube)(?:_array)?)/;

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      rule(/\/\*/, Comment.Multiline, push('comment')),
      // Not WGSL, but the shader composers of the common engines add such lines.
      rule(/(?<!\S)#[a-z].*/, Comment.Preproc),
      rule(re`@${identifier}`, Name.Decorator),
      numbers({
        leadingPoint: true,
        afterPoint: /(?!\.)/,
        floatSuffix: /[fh]/,
        binary: false,
        octal: false,
      }),
      rule(re`(?:(?:vec[234]|mat[234]x[234])[fhiu]?|${texture})\b`, Keyword.Type),
      rule(re`(?<=<|, ?)${memory}(?=>|(?<=<\w+),)`, Keyword),
      rule(
        re`${identifier}(?=\()|bitcast(?=<)`,
        words([...keywords, [Name.Builtin, functions]], Name.Function),
      ),
      rule(identifier, words(keywords, Name)),
      rule(/[-+*%&|^~!<>=]+|\/=?/, Operator),
      strayMark,
    ],
    functionName: declaredName(Name.Function),
    typeName: declaredName(Name.Class),
    comment: nestedComment('comment', /\/\*/, /\*\//),
  },
});
