import {
  Keyword,
  Name,
  derive,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import c, { name } from './c.ts';

export const meta: Meta = {
  title: 'GLSL',
  aliases: ['frag', 'vert'],
  filenames: [
    '*.glsl',
    '*.frag',
    '*.vert',
    '*.geom',
    '*.vs',
    '*.gs',
    '*.shader',
    '*.comp',
    '*.tesc',
    '*.tese',
  ],
  mimetypes: ['x-shader/x-vertex', 'x-shader/x-fragment', 'x-shader/x-geometry', 'text/x-glslsrc'],
  signature: /^#version \d{3}(?: (?:core|es|compatibility))?$/m,
};

const keywords: WordList[] = [
  [
    Keyword,
    `attribute break buffer case centroid coherent const continue default discard do else flat for
    highp if in inout invariant layout lowp mediump noperspective out patch precise precision
    readonly restrict return sample shared smooth struct subroutine switch uniform varying volatile
    while writeonly callableDataEXT callableDataInEXT hitAttributeEXT nonuniformEXT perprimitiveEXT
    rayPayloadEXT rayPayloadInEXT taskPayloadSharedEXT`,
  ],
  [Keyword.Constant, 'true false'],
  [
    Keyword.Type,
    `accelerationStructureEXT atomic_uint bool double float int rayQueryEXT sampler
    samplerExternalOES samplerShadow uint void`,
  ],
];

const functions = `abs acos acosh all allInvocations allInvocationsEqual any anyInvocation asin
  asinh atan atanh atomicAdd atomicAnd atomicCompSwap atomicCounter atomicCounterDecrement
  atomicCounterIncrement atomicExchange atomicMax atomicMin atomicOr atomicXor barrier bitCount
  bitfieldExtract bitfieldInsert bitfieldReverse ceil clamp cos cosh cross degrees determinant dFdx
  dFdxCoarse dFdxFine dFdy dFdyCoarse dFdyFine distance dot EmitStreamVertex EmitVertex EndPrimitive
  EndStreamPrimitive equal exp exp2 faceforward findLSB findMSB floatBitsToInt floatBitsToUint floor
  fma fract frexp ftransform fwidth fwidthCoarse fwidthFine greaterThan greaterThanEqual
  groupMemoryBarrier imageAtomicAdd imageAtomicAnd imageAtomicCompSwap imageAtomicExchange
  imageAtomicMax imageAtomicMin imageAtomicOr imageAtomicXor imageLoad imageSamples imageSize
  imageStore imulExtended intBitsToFloat interpolateAtCentroid interpolateAtOffset
  interpolateAtSample inverse inversesqrt isinf isnan ldexp length lessThan lessThanEqual log log2
  matrixCompMult max memoryBarrier memoryBarrierAtomicCounter memoryBarrierBuffer memoryBarrierImage
  memoryBarrierShared min mix mod modf normalize not notEqual outerProduct packDouble2x32
  packHalf2x16 packSnorm2x16 packSnorm4x8 packUnorm2x16 packUnorm4x8 pow radians reflect refract
  round roundEven shadow2D sign sin sinh smoothstep sqrt step subpassLoad tan tanh texelFetch
  texelFetchOffset texture texture1D texture2D texture2DLod texture2DProj texture3D textureCube
  textureCubeLod textureGather textureGatherOffset textureGatherOffsets textureGrad
  textureGradOffset textureLod textureLodOffset textureOffset textureProj textureProjGrad
  textureProjLod textureProjOffset textureQueryLevels textureQueryLod textureSamples textureSize
  transpose trunc uaddCarry uintBitsToFloat umulExtended unpackDouble2x32 unpackHalf2x16
  unpackSnorm2x16 unpackSnorm4x8 unpackUnorm2x16 unpackUnorm4x8 usubBorrow`;

const element = /[bdiu]|[fiu](?:8|16|32|64)/;
const numeric = re`${element}?(?:vec[234]|mat[234](?:x[234])?)|(?:u?int|float)\d\d?_t`;
const shape = /(?:[123]D|Cube|Buffer)(?:Rect|MS)?(?:Array)?(?:Shadow)?/;
const opaque = re`[iu]?(?:(?:sampler|image|texture)${shape}|subpassInput(?:MS)?)`;

export default derive(c, {
  states: {
    names: [
      rule(re`${numeric}\b`, Keyword.Type),
      // `texture2D` is a function in OpenGL and a type in Vulkan.
      rule(re`${name}(?=\()`, words([...keywords, [Name.Builtin, functions]], Name.Function)),
      rule(re`${opaque}\b`, Keyword.Type),
      rule(/gl_\w+/, Name.Builtin),
      rule(name, words(keywords, Name)),
    ],
  },
});
