// Converts the AsciiDoc page. Vermeil's script tag on it is the adapter's work.
import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import * as asciidoctor from '@asciidoctor/core';
import type * as Adapter from '../../src/asciidoctor/index.ts';
import { banner, SHARED_HEAD } from './layout.ts';

export async function asciidoctorPage(file: string, adapter: typeof Adapter): Promise<string> {
  adapter.register(asciidoctor);
  const html = await asciidoctor.convert(await readFile(file, 'utf8'), {
    standalone: true,
    safe: 'safe',
    base_dir: dirname(file),
    attributes: {
      vermeildir: 'dist',
      linkcss: '',
      stylesdir: 'styles',
      stylesheet: 'site.css',
      // Font icons would come from a CDN. The page's own stylesheet draws the callouts instead.
      'iconfont-remote!': '',
      'iconfont-name': 'asciidoctor',
    },
  });
  return String(html)
    .replace('</head>', `${SHARED_HEAD}\n$&`)
    .replace(/<body.*?>/, `$&\n${banner('asciidoctor')}\n<main>`)
    .replace('</body>', '</main>\n$&');
}
