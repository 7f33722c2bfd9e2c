import { transformSync } from 'esbuild';
import type { Plugin } from 'rollup';
import { BLOCKS_CSS } from '../../src/markup/blocks-css.ts';
import { themeCss, themes } from '../../src/themes/themes.ts';
import { createManifest } from './manifest.ts';
import { rubyAdapter } from './ruby-adapter.ts';

/** Drops white space, and keeps the credit for the colours. */
function compact(css: string): string {
  const credit = /^\/\*.*\n/.exec(css)?.[0] ?? '';
  return credit + transformSync(css, { loader: 'css', minifyWhitespace: true }).code;
}

/** Writes the files of dist/ that are not JavaScript. The classic script must be built first. */
export const staticFiles = (dir: string): Plugin => ({
  name: 'static-files',
  async generateBundle() {
    const emit = (fileName: string, source: string) =>
      this.emitFile({ type: 'asset', fileName, source });
    for (const name in themes) emit(`themes/${name}.css`, compact(themeCss(name)));
    emit('blocks.css', compact(BLOCKS_CSS));
    const manifest = JSON.stringify(await createManifest(dir));
    emit('modules/manifest.json', manifest);
    emit('asciidoctor.rb', rubyAdapter(manifest));
  },
});
