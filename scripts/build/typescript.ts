import { transform, type TransformOptions } from 'esbuild';
import type { Plugin } from 'rollup';

/** Strips types. `tsc` checks them separately. */
export const typescript = (more?: TransformOptions): Plugin => ({
  name: 'typescript',
  async transform(source, id) {
    if (!/\.ts(?:\?|$)/.test(id)) return;
    const options = { loader: 'ts', target: 'es2022', sourcemap: true, sourcefile: id } as const;
    const { code, map } = await transform(source, { ...options, ...more });
    return { code, map };
  },
});
