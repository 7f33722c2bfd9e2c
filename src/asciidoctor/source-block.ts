// What a source block's attributes ask for.
import { hasOption, text, type SourceBlock } from './asciidoc-nodes.ts';
import type { BlockNeeds } from './assets.ts';
import { highlightSteps } from './highlight-ranges.ts';
import { languageOf } from './language-of.ts';

export interface BlockPlan {
  /** The language as written, without its options. */
  name?: string;
  /** What follows the `?`. */
  options?: string;
  numbers: boolean;
  start: number;
  /** The marked lines of each step. There are none without `highlight`. */
  steps: string[];
  guard?: string;
  copy: boolean;
  /** What reveal.js pairs blocks by, to animate one into the other. */
  id?: string;
}

function optionsOf(node: SourceBlock, name: string, written: string): string {
  const startsAsHtml = hasOption(node, 'mixed') && languageOf(name) === 'php';
  if (!startsAsHtml || written.includes('start_inline')) return written;
  return written ? `${written}&start_inline=0` : 'start_inline=0';
}

function firstLineNumber(node: SourceBlock, numbers: boolean): number {
  const start = numbers ? Math.max(parseInt(text(node, 'start') ?? '') || 1, 1) : 1;
  // Asciidoctor counts leading blank lines, then drops them.
  const blank = node.getSourceLines().findIndex((line) => line.trim());
  return start + Math.max(blank, 0);
}

export function planBlock(
  node: SourceBlock,
  lang: string | undefined,
  numbers: boolean,
): BlockPlan {
  const [name, ...query] = (lang ?? '').split('?');
  const highlight = text(node, 'highlight');
  const copiesAll = node.getDocument().hasAttribute('vermeil-copy');
  return {
    name: name || undefined,
    options: optionsOf(node, name, query.join('?')) || undefined,
    numbers,
    start: firstLineNumber(node, numbers),
    steps: highlight === undefined ? [] : highlightSteps(highlight),
    guard: text(node, 'line-comment'),
    copy: hasOption(node, 'copy') || (copiesAll && !hasOption(node, 'nocopy')),
    id: text(node, 'data-id'),
  };
}

/** The language with its options, as a lexer is asked for. */
export function requestOf({ name, options }: BlockPlan): string {
  if (!name || /^none$/i.test(name)) return 'plaintext';
  return options ? `${name}?${options}` : name;
}

/** The lines that any step marks. */
export const allMarked = ({ steps }: BlockPlan): string | undefined =>
  steps.filter(Boolean).join(',') || undefined;

export const isOnSlide = (node: SourceBlock): boolean =>
  /^reveal\.?js$/.test(text(node.getDocument(), 'backend') ?? '');

/** Only slides can go from one step to the next. */
export const hasSteps = (node: SourceBlock, { steps }: BlockPlan): boolean =>
  steps.length > 1 && isOnSlide(node);

export function needsOf(node: SourceBlock, plan: BlockPlan): BlockNeeds {
  const needs: BlockNeeds = {
    request: requestOf(plan),
    source: node.getSourceLines().join('\n'),
    features: [],
  };
  if (plan.numbers || plan.steps.length) needs.features.push('lines');
  if (plan.copy) needs.features.push('copy');
  if (hasSteps(node, plan)) needs.features.push('steps');
  return needs;
}
