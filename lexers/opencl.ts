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
import c, { keywords as cKeywords, name, namesWith } from './c.ts';

export const meta: Meta = {
  title: 'OpenCL C',
  filenames: ['*.clh'],
  mimetypes: ['text/x-opencl-src'],
  signature: /^__kernel void \w+\(/m,
};

const qualifiers = 'constant generic global kernel local private read_only read_write write_only';

const keywords: WordList[] = [
  [Keyword, qualifiers],
  [Keyword, qualifiers.replace(/\w+/g, '__$&')],
  [Keyword, '__attribute__ pipe uniform vec_step'],
  [
    Keyword.Type,
    `atomic_double atomic_flag atomic_float atomic_int atomic_long atomic_uint atomic_ulong
    cl_mem_fence_flags clk_event_t event_t image1d_array_t image1d_buffer_t image1d_t
    image2d_array_depth_t image2d_array_t image2d_depth_t image2d_t image3d_t memory_order
    memory_scope ndrange_t queue_t reserve_id_t sampler_t`,
  ],
  [Name.Constant, 'HUGE_VAL HUGE_VALF INFINITY MAXFLOAT NAN'],
  ...cKeywords,
];

const functions = `abs abs_diff acos acosh acospi add_sat all any asin asinh asinpi
  async_work_group_copy async_work_group_strided_copy atan atan2 atan2pi atanh atanpi barrier
  bitselect cbrt ceil clamp clz copysign cos cosh cospi cross ctz degrees distance dot
  enqueue_kernel erf erfc exp exp10 exp2 expm1 fabs fast_distance fast_length fast_normalize fdim
  floor fma fmax fmin fmod fract frexp get_enqueued_local_size get_global_id get_global_linear_id
  get_global_offset get_global_size get_group_id get_local_id get_local_linear_id get_local_size
  get_num_groups get_work_dim hadd hypot ilogb isequal isfinite isgreater isgreaterequal isinf
  isless islessequal islessgreater isnan isnormal isnotequal isordered isunordered ldexp length
  lgamma log log10 log1p log2 logb mad mad24 mad_hi mad_sat max maxmag mem_fence min minmag mix
  modf mul24 mul_hi nan nextafter normalize popcount pow pown powr prefetch printf radians
  read_mem_fence read_pipe remainder remquo rhadd rint rootn rotate round rsqrt select shuffle
  shuffle2 sign signbit sin sincos sinh sinpi smoothstep sqrt step sub_sat tan tanh tanpi tgamma
  trunc upsample wait_group_events write_mem_fence write_pipe`;

const numeric = /(?:u?(?:char|short|int|long)|half|float|double)(?:[2348]|16)?/;
const functionFamily = re`(?:as|convert)_${numeric}(?:_\w+)?|${/(?:atom|atomic|get_image|get_sub_group|half|native|sub_group|work_group)_\w+|(?:read|write)_image\w+|v(?:load|store)\w+/}`;

export default derive(c, {
  states: {
    names: [
      rule(re`${numeric}\b`, Keyword.Type),
      rule(re`${functionFamily}(?= ?\()`, Name.Builtin),
      rule(re`${name}(?= ?\()`, words([[Name.Builtin, functions]])),
      rule(/(?:CLK|DBL|FLT|M)_[A-Z\d_]+\b/, Name.Constant),
      namesWith(keywords),
    ],
  },
});
