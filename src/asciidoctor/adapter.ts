import { join } from 'node:path';
import { paletteOf, themeCss, tokenStyle } from '../themes/themes.ts';
import { CALLOUT_CSS } from '../markup/callout-css.ts';
import { escapeAttribute } from '../markup/escape.ts';
import { LINES_CSS } from '../markup/lines-css.ts';
import {
  fetchOption,
  hasOption,
  outputFolder,
  sourceBlocks,
  text,
  type AsciidocDocument,
  type SourceBlock,
} from './asciidoc-nodes.ts';
import { filesFor, languageOf, manifest, readAsset, writeAsset } from './assets.ts';
import { buildHtml } from './build-html.ts';

type Attributes = Record<string, string | undefined>;

/** The folder, beside the output, that gets the files when `vermeildir` is not set. */
const FOLDER = 'vermeil';

const toHtml = (attributes: Attributes): string =>
  Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeAttribute(value)}"`))
    .join('');

const isBuild = (document: AsciidocDocument) => text(document, 'vermeil-mode') === 'build';
const isInline = (document: AsciidocDocument) => text(document, 'vermeil-css') === 'style';

function requestFor(node: SourceBlock, lang?: string): string | undefined {
  if (!lang || !hasOption(node, 'mixed') || languageOf(lang) !== 'php') return lang;
  return lang.includes('start_inline')
    ? lang
    : `${lang}${lang.includes('?') ? '&' : '?'}start_inline=0`;
}

const warned = new WeakSet<object>();

/** A syntax highlighter for Asciidoctor.js. It keeps no state, so one instance serves all. */
export class VermeilAdapter {
  name = 'vermeil';

  hasLineNumbers(node: SourceBlock): boolean {
    return node.hasAttribute('linenums') || hasOption(node, 'linenums');
  }

  /** A theme's name, a light and a dark one with a comma between, or `none`. */
  theme(document: AsciidocDocument): string {
    const style = text(document, 'vermeil-style')?.replaceAll(' ', '') || 'default';
    if (style === 'none' || style.split(',').every((name) => manifest().themes.includes(name))) {
      return style;
    }
    if (!warned.has(document)) {
      document.getLogger().warn(`unknown vermeil-style "${style}"; using the default`);
    }
    warned.add(document);
    return 'default';
  }

  /** Gives a promise in version 4, as the block's content is one. */
  format(
    node: SourceBlock,
    lang: string | undefined,
    opts: { nowrap?: unknown },
  ): string | Promise<string> {
    const content = node.getContent();
    const wrap = (html: string) => this.#block(node, lang || undefined, !!opts.nowrap, html ?? '');
    return content instanceof Promise ? content.then(wrap) : wrap(content);
  }

  #block(node: SourceBlock, lang: string | undefined, nowrap: boolean, content: string): string {
    const document = node.getDocument();
    const request = requestFor(node, lang);
    const name = lang?.split('?')[0];
    const numbers = this.hasLineNumbers(node);
    // Asciidoctor counts leading blank lines, then drops them.
    const blank = Math.max(
      node.getSourceLines().findIndex((line) => line.trim()),
      0,
    );
    const start = blank + (numbers ? Math.max(parseInt(text(node, 'start') ?? '') || 1, 1) : 1);
    const marked = text(node, 'highlight')?.replaceAll(';', ',').replaceAll('..', '-');
    const guard = text(node, 'line-comment');
    const pre: Attributes = {
      class: `highlight vermeil${nowrap ? ' nowrap' : ''}`,
      'data-lang': name,
    };
    const code: Attributes = {
      class: name && `language-${name.replace(/\s/g, '-')}`,
      'data-lang': request,
    };

    if (isBuild(document)) {
      const theme = this.theme(document);
      const palette = isInline(document) && theme !== 'none' ? paletteOf(theme) : undefined;
      let status = 'done';
      const onError = (error: Error) => {
        status = 'plain';
        document.getLogger().warn(`a "${lang}" block stays plain: ${error.message}`);
      };
      const plain = !request || /^none$/i.test(request);
      const options = {
        request: plain ? 'plaintext' : request,
        guard,
        numbers,
        start,
        marked,
        palette,
        onError,
      };
      const [html, classes, style] = buildHtml(content, options);
      // As on a page, a block with no language is left alone unless its lines are decorated.
      if (!plain || numbers || marked) content = html;
      if (palette) pre.style = tokenStyle(theme, '');
      code.class = `${code.class ?? ''} ${classes}`.trim() || undefined;
      Object.assign(code, { style, 'data-vermeil': status });
    } else {
      const copy =
        hasOption(node, 'copy') ||
        (document.hasAttribute('vermeil-copy') && !hasOption(node, 'nocopy'));
      Object.assign(pre, {
        'data-line-numbers': numbers ? '' : undefined,
        'data-start': start !== 1 && (numbers || marked) ? `${start}` : undefined,
        'data-line': marked,
        'data-line-comment': guard,
        'data-copy': copy ? '' : undefined,
      });
    }
    return `<pre${toHtml(pre)}><code${toHtml(code)}>${content}</code></pre>`;
  }

  hasDocinfo(location: string): boolean {
    return location === 'head';
  }

  /** The script tag or, in build mode, the stylesheet. It also writes the files that they need. */
  docinfo(_location: string, document: AsciidocDocument): string {
    const blocks = sourceBlocks(document);
    if (!blocks.length) return '';
    const theme = this.theme(document);
    const hosted = text(document, 'vermeildir');
    const base = (hosted ?? FOLDER).replace(/([^/])$/, '$1/');
    const output = hosted === undefined ? outputFolder(document) : undefined;

    if (isBuild(document)) {
      if (isInline(document)) return '';
      const css = `${theme === 'none' ? '' : themeCss(theme)}${LINES_CSS}\n${CALLOUT_CSS}\n`;
      if (!output || !document.hasAttribute('linkcss')) return `<style>\n${css}</style>`;
      writeAsset(join(output, FOLDER), `${theme}.css`, css);
      return `<link rel="stylesheet"${toHtml({ href: `${base}${theme}.css` })}/>`;
    }

    const requests = blocks.map((block) => text(block, 'language'));
    if (output) {
      const needs = blocks.map((block, index): [string, string] => [
        requests[index] ?? 'plaintext',
        block.getSourceLines().join('\n'),
      ]);
      for (const file of filesFor(needs, theme))
        writeAsset(join(output, FOLDER), file, readAsset(file));
    }
    const preload = [...new Set(requests.map(languageOf))].filter(Boolean).join(' ');
    return `<script${toHtml({ src: `${base}vermeil.js`, 'data-theme': theme, 'data-preload': preload })}></script>`;
  }

  /** False in build mode too: colouring the converted content keeps callouts and markup whole. */
  handlesHighlighting(): boolean {
    return false;
  }

  writeStylesheet(): boolean {
    return false;
  }
}

// Versions 2.2 and 3 are compiled Ruby and call these names. Their own `register` would copy an
// adapter's methods and lose the inherited ones.
const rubyMethods: ThisType<VermeilAdapter> & object = {
  $name() {
    return this.name;
  },
  '$docinfo?'(location: string) {
    return this.hasDocinfo(location);
  },
  $docinfo(location: string, document: AsciidocDocument) {
    return this.docinfo(location, document);
  },
  $format(node: SourceBlock, lang: unknown, opts: object) {
    const nowrap = fetchOption(opts, 'nowrap') === true;
    return this.format(node, typeof lang === 'string' ? lang : undefined, { nowrap });
  },
  '$highlight?': () => false,
  '$write_stylesheet?': () => false,
};
Object.assign(VermeilAdapter.prototype, rubyMethods);
