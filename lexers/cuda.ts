import { Keyword, Name, derive, type Meta } from '../src/engine/vocabulary.ts';
import { namesWith } from './c.ts';
import cpp, { keywords } from './cpp.ts';

export const meta: Meta = {
  title: 'CUDA',
  aliases: ['cu'],
  filenames: ['*.cu', '*.cuh'],
  mimetypes: ['text/x-cuda'],
  signature: /^__global__ void /m,
};

const vectors =
  'char uchar short ushort int uint long ulong longlong ulonglong float double'.replace(
    /\w+/g,
    '$&1 $&2 $&3 $&4',
  );

export default derive(cpp, {
  states: {
    names: namesWith([
      [
        Keyword,
        `__cluster_dims__ __constant__ __device__ __forceinline__ __global__ __grid_constant__
        __host__ __launch_bounds__ __managed__ __maxnreg__ __noinline__ __restrict__ __shared__`,
      ],
      [Keyword.Type, `dim3 __half __half2 __nv_bfloat16 __nv_bfloat162 ${vectors}`],
      [Name.Builtin, 'blockDim blockIdx gridDim threadIdx warpSize'],
      ...keywords,
    ]),
  },
});
