// vermeil/rehype: colours each `pre > code` of a hast tree.
import type { Element, Nodes, Root } from 'hast';
import { readLabel } from '../languages/label.ts';
import { loadLanguage, tokenize } from '../strings/strings.ts';
import {
  checkOptions,
  colourFence,
  firstLineNumber,
  readFence,
  staysPlain,
  type ColouredFence,
  type Fence,
  type PluginOptions,
} from './fence.ts';
import { classesOf, Content, toProperties } from './hast-content.ts';

export type { PluginOptions };

/** As much of a VFile as the plugin uses. */
interface File {
  message(reason: string, place?: Element, origin?: string): unknown;
}

interface Block {
  pre: Element;
  code: Element;
  fence: Fence;
}

function* candidates(node: Nodes): Generator<[pre: Element, code: Element]> {
  if (!('children' in node)) return;
  const isPre = node.type === 'element' && node.tagName === 'pre';
  for (const child of node.children) {
    if (isPre && child.type === 'element' && child.tagName === 'code') yield [node, child];
    else yield* candidates(child);
  }
}

/** HTML has its wishes in the attributes that pages use, and Markdown in the info string. */
function fenceOf(pre: Element, code: Element, options: PluginOptions): Fence | undefined {
  const classes = [code, pre].flatMap(classesOf);
  const attribute = (name: string) => (code.properties[name] ?? pre.properties[name])?.toString();
  if (attribute('dataVermeil') || classes.some((name) => /^no-?highlight$/.test(name))) return;
  const fromClass = classes.map((name) => /^lang(?:uage)?-(.+)/.exec(name)?.[1]).find(Boolean);
  const meta = (code.data as { meta?: string } | undefined)?.meta ?? '';
  const fence = readFence(attribute('dataLang') || (fromClass ?? ''), meta, options);
  if (!fence) return;
  const numbers = attribute('dataLineNumbers');
  return {
    label: fence.label,
    numbers:
      numbers === undefined
        ? fence.numbers || classes.includes('line-numbers')
        : numbers !== 'false',
    start: firstLineNumber(attribute('dataStart') ?? fence.start),
    marked: attribute('dataLine') ?? fence.marked,
  };
}

/** Adds to what the element has. */
function addAttributes(element: Element, attributes: ColouredFence['pre']): void {
  const own = element.properties;
  element.properties = {
    ...toProperties(attributes),
    ...own,
    ...toProperties({
      class: [...classesOf(element), attributes.class].filter(Boolean).join(' '),
      style: [attributes.style, own.style].filter(Boolean).join(';'),
    }),
  };
}

function colour({ pre, code, fence }: Block, options: PluginOptions): void {
  const content = new Content(code.children);
  const coloured = colourFence(content.html, fence, options);
  code.children = content.read(coloured.html);
  addAttributes(pre, coloured.pre);
  addAttributes(code, coloured.code);
}

function textOf(node: Nodes): string {
  if (node.type === 'text') return node.value;
  return 'children' in node ? node.children.map(textOf).join('') : '';
}

/** Only a run shows which languages a block embeds, as Markdown does in its fences. */
async function loadLexers({ code, fence }: Block): Promise<void> {
  await loadLanguage(fence.label);
  await tokenize(textOf(code), fence.label);
}

/** It is synchronous, unless a lexer has to be imported: in a browser, or in a server's bundle. */
export default function vermeil(
  options: PluginOptions = {},
): (tree: Root, file: File) => Root | Promise<Root> {
  checkOptions(options);
  return (tree, file) => {
    const report = ({ code, fence }: Block, error: unknown) => {
      file.message(staysPlain(fence, error), code, 'vermeil:plain');
    };
    const retry = async (block: Block) => {
      try {
        await loadLexers(block);
        colour(block, options);
      } catch (error) {
        report(block, error);
      }
    };
    const waiting: Promise<void>[] = [];
    for (const [pre, code] of candidates(tree)) {
      const fence = fenceOf(pre, code, options);
      if (!fence) continue;
      const block = { pre, code, fence };
      try {
        colour(block, options);
      } catch (error) {
        if (readLabel(fence.label).entry) waiting.push(retry(block));
        else report(block, error);
      }
    }
    return waiting.length ? Promise.all(waiting).then(() => tree) : tree;
  };
}
