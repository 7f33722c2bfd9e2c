// vermeil/markdown-it: colours fenced blocks as they are rendered.
import { readLabel } from '../languages/label.ts';
import { attributeHtml, escapeHtml } from '../markup/escape.ts';
import { warn } from '../warn.ts';
import {
  checkOptions,
  colourFence,
  readFence,
  staysPlain,
  type ColouredFence,
  type PluginOptions,
} from './fence.ts';

export type { PluginOptions };

/** As much of markdown-it as the plugin uses, so that its types need not be installed. */
interface MarkdownIt {
  options: {
    langPrefix?: string;
    highlight?: ((code: string, label: string, meta: string) => string) | null;
  };
}

const attributesHtml = (attributes: ColouredFence['pre']): string =>
  Object.entries(attributes)
    .map(([name, value]) => (value ? attributeHtml(name, value) : ''))
    .join('');

/** Blocks that it does not colour go to the `highlight` option that was set before, if any. */
export default function vermeil(markdown: MarkdownIt, options: PluginOptions = {}): void {
  checkOptions(options);
  const previous = markdown.options.highlight;
  markdown.options.highlight = (text, label, meta = '') => {
    const passOn = () => previous?.(text, label, meta) ?? '';
    const fence = readFence(label, meta, options);
    if (!fence) return passOn();
    try {
      const { pre, code, html } = colourFence(escapeHtml(text), fence, options);
      const language = `${markdown.options.langPrefix ?? 'language-'}${readLabel(label).name}`;
      const attributes = attributesHtml({ ...code, class: `${language} ${code.class}`.trim() });
      return `<pre${attributesHtml(pre)}><code${attributes}>${html}</code></pre>`;
    } catch (error) {
      const other = passOn();
      if (!other) warn(staysPlain(fence, error));
      return other;
    }
  };
}
