// A `code` element's hast children as HTML for format/block-html.ts, and its answer as hast again.
import type { Element, ElementContent } from 'hast';
import { escapeAttribute, escapeHtml } from '../markup/escape.ts';
import { decodeHTML } from 'entities/decode';

/** All of the HTML is written here or by block-html.ts, so `<` and `>` stand only in tags. */
const TAG_OR_TEXT = /<[^>]*>|[^<]+/g;
const ATTRIBUTE = / ([\w-]+)="([^"]*)"/g;

/** Attributes, as hast names and holds them. */
export function toProperties(
  attributes: Record<string, string | undefined>,
): Element['properties'] {
  const properties: Element['properties'] = {};
  for (const [name, value] of Object.entries(attributes)) {
    if (!value) continue;
    if (name === 'class') properties.className = value.split(' ');
    else if (name === 'tabindex') properties.tabIndex = Number(value);
    else properties[name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())] = value;
  }
  return properties;
}

export const classesOf = ({ properties }: Element): string[] =>
  [properties.className ?? []].flat().flatMap((names) => String(names).split(' '));

export class Content {
  readonly html: string;
  /** The author's nodes. A tag stands for one by its index, in `data-node`. */
  readonly #nodes: ElementContent[] = [];

  constructor(children: ElementContent[]) {
    this.html = this.#write(children);
  }

  #write(nodes: ElementContent[]): string {
    const written = nodes.map((node) => {
      if (node.type === 'text') return escapeHtml(node.value);
      const index = `data-node="${this.#nodes.push(node) - 1}"`;
      if (node.type !== 'element') return `<wbr ${index}/>`;
      const name = /^[a-z][a-z\d]*$/.test(node.tagName) ? node.tagName : 'span';
      // Callouts are known by these two.
      const classes = escapeAttribute(classesOf(node).join(' '));
      const alt = escapeAttribute(String(node.properties.alt ?? ''));
      const tag = `${name} ${index} class="${classes}" alt="${alt}"`;
      return node.children.length ? `<${tag}>${this.#write(node.children)}</${name}>` : `<${tag}/>`;
    });
    return written.join('');
  }

  #nodeFor(tag: string): ElementContent {
    const pairs = [...tag.matchAll(ATTRIBUTE)].map(([, name, value]) => [name, decodeHTML(value)]);
    const attributes: Record<string, string> = Object.fromEntries(pairs);
    const own = this.#nodes[Number(attributes['data-node'])];
    if (own) return own.type === 'element' ? { ...own, children: [] } : own;
    return { type: 'element', tagName: 'span', properties: toProperties(attributes), children: [] };
  }

  /** The nodes of `coloured`, which is `html` with spans added. */
  read(coloured: string): ElementContent[] {
    const open: ElementContent[][] = [[]];
    for (const [piece] of coloured.matchAll(TAG_OR_TEXT)) {
      const siblings = open.at(-1)!;
      if (piece.startsWith('</')) open.pop();
      else if (!piece.startsWith('<')) siblings.push({ type: 'text', value: decodeHTML(piece) });
      else {
        const node = this.#nodeFor(piece);
        siblings.push(node);
        if (!piece.endsWith('/>')) open.push((node as Element).children);
      }
    }
    return open[0];
  }
}
