import { themes } from '../themes/themes.ts';
import {
  fetchOption,
  hasOption,
  sourceBlocks,
  text,
  warnOnce,
  type AsciidocDocument,
  type SourceBlock,
} from './asciidoc-nodes.ts';
import {
  classifyCallouts,
  forScript,
  markupHtml,
  plainMarkup,
  withSteps,
  type BlockMarkup,
} from './block-markup.ts';
import { colourBlock, isBuild, stylesheetTag } from './build-mode.ts';
import { headTags } from './head.ts';
import { loadLexers } from './load-lexers.ts';
import { inNode } from './node-builtins.ts';
import { hasSteps, isOnSlide, needsOf, planBlock, type BlockPlan } from './source-block.ts';
import type { Attributes } from './tags.ts';

export interface FormatOptions {
  nowrap?: unknown;
  /** May change the attributes of the two elements. Their values are escaped afterwards. */
  transform?(pre: Attributes, code: Attributes): void;
}

/** A syntax highlighter for Asciidoctor.js. It keeps no state, so one instance serves all. */
export class VermeilAdapter {
  name = 'vermeil';

  hasLineNumbers(node: SourceBlock): boolean {
    return node.hasAttribute('linenums') || hasOption(node, 'linenums');
  }

  /** A theme's name, a light and a dark one with a comma between, or `none`. */
  theme(document: AsciidocDocument): string {
    const style = text(document, 'vermeil-style')?.replaceAll(' ', '') || 'default';
    if (style === 'none' || style.split(',').every((name) => Object.hasOwn(themes, name))) {
      return style;
    }
    warnOnce(document, `unknown vermeil-style "${style}"; using the default`);
    return 'default';
  }

  /** Gives a promise in version 4, as the block's content is one. */
  format(
    node: SourceBlock,
    lang: string | undefined,
    opts: FormatOptions,
  ): string | Promise<string> {
    const plan = planBlock(node, lang, this.hasLineNumbers(node));
    const finish = (converted: string | null) => {
      const html = isOnSlide(node) ? classifyCallouts(converted ?? '') : (converted ?? '');
      const markup = this.#decorate(plainMarkup(plan, !!opts.nowrap, html), plan, node);
      opts.transform?.(markup.pre, markup.code);
      return markupHtml(markup);
    };
    const content = node.getContent();
    if (!(content instanceof Promise)) return finish(content);
    const lexers = isBuild(node.getDocument()) && !inNode() && loadLexers(node);
    return Promise.all([content, lexers]).then(([html]) => finish(html));
  }

  #decorate(markup: BlockMarkup, plan: BlockPlan, node: SourceBlock): BlockMarkup {
    const document = node.getDocument();
    if (!isBuild(document)) {
      const scripted = forScript(markup, plan);
      return hasSteps(node, plan) ? withSteps(scripted, plan) : scripted;
    }
    if (hasSteps(node, plan)) {
      warnOnce(
        document,
        'steps need a script, so vermeil-mode=build marks all their lines at once',
      );
    }
    return colourBlock(markup, plan, document, this.theme(document));
  }

  hasDocinfo(location: string): boolean {
    return location === 'head';
  }

  /** The scripts or, in build mode, the stylesheet. It also writes the files that they need. */
  docinfo(_location: string, document: AsciidocDocument): string {
    const blocks = sourceBlocks(document).map((node) =>
      needsOf(node, planBlock(node, text(node, 'language'), this.hasLineNumbers(node))),
    );
    if (!blocks.length) return '';
    const theme = this.theme(document);
    if (isBuild(document)) return stylesheetTag(document, theme);
    return headTags({ document, blocks, theme }).join('\n');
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
