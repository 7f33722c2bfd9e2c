import { readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'rollup';
import { themeCss, themes } from '../../src/themes/themes.ts';
import { projectPath } from '../lexer-sources.ts';
import { createManifest } from './manifest.ts';

/** Writes the files of dist/ that are not JavaScript. The classic script must be built first. */
export const staticFiles = (dir: string): Plugin => ({
  name: 'static-files',
  async generateBundle() {
    const emit = (fileName: string, source: string) =>
      this.emitFile({ type: 'asset', fileName, source });
    for (const name in themes) emit(`themes/${name}.css`, themeCss(name));
    const ruby = readdirSync(projectPath('src/asciidoctor/ruby')).map((file) => `ruby/${file}`);
    for (const file of ['asciidoctor.rb', ...ruby]) {
      emit(file, readFileSync(projectPath('src/asciidoctor', file), 'utf8'));
    }
    emit('modules/manifest.json', JSON.stringify(await createManifest(dir)));
  },
});
