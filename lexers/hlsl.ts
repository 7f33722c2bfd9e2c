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
import { anyOf } from './common/curly-syntax.ts';
import c, { name } from './c.ts';

import { typeName } from './common/names-by-shape.ts';

export const meta: Meta = {
  title: 'HLSL',
  aliases: ['hlsli'],
  filenames: ['*.hlsl', '*.hlsli', '*.fx', '*.fxh', '*.cginc'],
  mimetypes: ['text/x-hlsl'],
};

const keywords: WordList[] = [
  [
    Keyword,
    `asm break case cbuffer centroid class column_major compile const continue default discard do
    else enum export extern for globallycoherent groupshared if in inline inout interface lineadj
    linear namespace nointerpolation noperspective operator out packoffset precise register return
    row_major sampler_state shared sizeof snorm static struct switch tbuffer technique technique10
    technique11 template this triangleadj typedef typename uniform unorm using volatile while`,
  ],
  [Keyword.Constant, 'true false NULL'],
  [
    Keyword.Type,
    `AppendStructuredBuffer BlendState BuiltInTriangleIntersectionAttributes ComputeShader
    ConstantBuffer ConsumeStructuredBuffer DepthStencilState DomainShader GeometryShader HullShader
    InputPatch LineStream OutputPatch PixelShader PointStream RasterizerState RayDesc RayQuery
    RaytracingAccelerationStructure SamplerComparisonState SamplerState TextureBuffer TriangleStream
    VertexShader matrix sampler sampler1D sampler2D sampler3D samplerCUBE string texture unsigned
    vector void`,
  ],
];

const functions = `abort abs acos all AllMemoryBarrier AllMemoryBarrierWithGroupSync and any
  asdouble asfloat asin asint asuint atan atan2 ceil clamp clip cos cosh countbits cross ddx
  ddx_coarse ddx_fine ddy ddy_coarse ddy_fine degrees determinant DeviceMemoryBarrier
  DeviceMemoryBarrierWithGroupSync DispatchMesh DispatchRaysDimensions DispatchRaysIndex distance
  dot dst errorf EvaluateAttributeAtSample EvaluateAttributeCentroid EvaluateAttributeSnapped exp
  exp2 f16tof32 f32tof16 faceforward firstbithigh firstbitlow floor fma fmod frac frexp fwidth
  GroupMemoryBarrier GroupMemoryBarrierWithGroupSync InterlockedAdd InterlockedAnd
  InterlockedCompareExchange InterlockedCompareStore InterlockedExchange InterlockedMax
  InterlockedMin InterlockedOr InterlockedXor isfinite isinf isnan ldexp length lerp lit log log10
  log2 mad max min modf msad4 mul noise NonUniformResourceIndex normalize or pow printf radians rcp
  reflect refract reversebits round rsqrt saturate select SetMeshOutputCounts sign sin sincos sinh
  smoothstep sqrt step tan tanh tex1D tex2D tex2Dbias tex2Dgrad tex2Dlod tex2Dproj tex3D tex3Dlod
  texCUBE texCUBElod TraceRay transpose trunc WaveActiveAllTrue WaveActiveAnyTrue WaveActiveBallot
  WaveActiveCountBits WaveActiveMax WaveActiveMin WaveActiveSum WaveGetLaneCount WaveGetLaneIndex
  WaveIsFirstLane WavePrefixSum WaveReadLaneAt WaveReadLaneFirst`;

const attributes = `allow_uav_condition branch call domain earlydepthstencil fastopt flatten
  forcecase instance loop maxtessfactor maxvertexcount numthreads outputcontrolpoints outputtopology
  partitioning patchconstantfunc RootSignature shader unroll WaveSize`;

const scalar =
  /bool|double|dword|fixed|half|(?:min1[026])?(?:float|u?int)|(?:float|u?int)(?:16|32|64)_t/;
const storage = /(?:ByteAddress|Structured)?Buffer|Texture(?:[123]D|Cube)(?:MS)?(?:Array)?/;
const resource = re`(?:RW|RasterizerOrdered|Feedback)?${storage}`;
const vertexSemantic = anyOf(`BINORMAL BLENDINDICES BLENDWEIGHT COLOR DEPTH FOG NORMAL POSITION
  POSITIONT PSIZE TANGENT TESSFACTOR TEXCOORD VFACE VPOS`);
const semantic = re`[Ss][Vv]_\w+|${vertexSemantic}\d*`;

export default derive(c, {
  states: {
    names: [
      rule(re`(?:${scalar}(?:[1-4](?:x[1-4])?)?|${resource})\b`, Keyword.Type),
      rule(re`(?<=:\s*)${semantic}\b`, Name.Decorator),
      rule(re`(?<=\[)(?<![\w\])]\[)${name}`, words([[Name.Decorator, attributes]])),
      rule(
        /(?:indices|line|pass|payload|point|primitives|sample|triangle|vertices)(?= +\w)/,
        Keyword,
      ),
      rule(re`${name}(?=\()`, words([...keywords, [Name.Builtin, functions]], Name.Function)),
      rule(re`${typeName}(?= +[A-Za-z_])`, words(keywords, Name.Class)),
      rule(name, words(keywords, Name)),
    ],
  },
});
