// A source block's `pre` and `code`. ruby/source_block.rb writes the same markup.
import { allMarked, type BlockPlan } from './source-block.ts';
import { attributesHtml, type Attributes } from './tags.ts';

export interface BlockMarkup {
  pre: Attributes;
  code: Attributes;
  content: string;
  /** HTML that follows the `pre`. */
  after?: string;
}

const flag = (isOn: boolean) => (isOn ? '' : undefined);

/** Without icons, the converter for reveal.js gives a callout no class, so it would pass for code. */
export const classifyCallouts = (content: string): string =>
  content.replace(/(?<!<\/i>)<b>(?=\(\d+\)<\/b>)/g, '<b class="conum">');

export function plainMarkup(plan: BlockPlan, nowrap: boolean, content: string): BlockMarkup {
  const { name, id } = plan;
  return {
    pre: { class: `highlight vermeil${nowrap ? ' nowrap' : ''}`, 'data-lang': name, 'data-id': id },
    code: { class: name && `language-${name.replace(/\s/g, '-')}`, 'data-lang': name },
    content,
  };
}

/** Adds what the script reads. */
export function forScript(markup: BlockMarkup, plan: BlockPlan): BlockMarkup {
  const { numbers, start, steps } = plan;
  const pre = {
    ...markup.pre,
    'data-lang-options': plan.options,
    'data-line-numbers': flag(numbers),
    'data-start': start !== 1 && (numbers || steps.length) ? `${start}` : undefined,
    'data-line': allMarked(plan),
    'data-line-comment': plan.guard,
    'data-copy': flag(plan.copy),
  };
  return { ...markup, pre };
}

/** Marks only the first step, and gives reveal.js a fragment for each of the others. */
export function withSteps(
  markup: BlockMarkup,
  { steps: [first, ...others] }: BlockPlan,
): BlockMarkup {
  const fragment = (lines: string) =>
    `<span${attributesHtml({ class: 'fragment vermeil-step', 'data-step': lines })}></span>`;
  const pre = { ...markup.pre, 'data-line': first, 'data-step': first };
  return { ...markup, pre, after: others.map(fragment).join('') };
}

export const markupHtml = ({ pre, code, content, after = '' }: BlockMarkup): string =>
  `<pre${attributesHtml(pre)}><code${attributesHtml(code)}>${content}</code></pre>${after}`;
