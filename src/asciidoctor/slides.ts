// dist/slides.js: marks a block's lines step by step, as reveal.js shows the fragments after it.
import type { highlightElement } from '../runtime/all.ts';

declare const Vermeil: { highlightElement: typeof highlightElement };

/** The lines of the last step that is shown. Before any is, those of the block's first step. */
function currentLines(pre: HTMLElement): string {
  const shown = pre.parentElement!.querySelectorAll<HTMLElement>('.vermeil-step.visible');
  return [...shown].at(-1)?.dataset.step ?? pre.dataset.step!;
}

/** Centres the marked lines or, if they do not fit, puts their first at the top. */
function scrollToMarks(code: HTMLElement, behavior: ScrollBehavior): void {
  const marks = [...code.querySelectorAll('.hll')].map((mark) => mark.getBoundingClientRect());
  const scroller = [code, code.parentElement!].find((box) => box.scrollHeight > box.clientHeight);
  if (!marks.length || !scroller) return;
  const frame = scroller.getBoundingClientRect();
  const height = marks.at(-1)!.bottom - marks[0].top;
  const distance = marks[0].top - frame.top - Math.max(frame.height - height, 0) / 2;
  // Slides are scaled to the window, and a scroll position is not.
  const scale = frame.height / scroller.offsetHeight;
  scroller.scrollTo({ top: scroller.scrollTop + distance / scale, behavior });
}

async function showStep(pre: HTMLElement, behavior: ScrollBehavior): Promise<void> {
  const code = pre.querySelector('code')!;
  pre.dataset.line = currentLines(pre);
  await Vermeil.highlightElement(code);
  scrollToMarks(code, behavior);
}

const blocksIn = (root: ParentNode) => root.querySelectorAll<HTMLElement>('pre.vermeil[data-step]');

// On the slides that it passes over, reveal.js shows and hides fragments without an event.
const fragments = new MutationObserver((changes) => {
  const behavior = matchMedia('(prefers-reduced-motion: reduce)').matches ? 'instant' : 'smooth';
  for (const holder of new Set(changes.map(({ target }) => target.parentElement!))) {
    for (const pre of blocksIn(holder)) {
      if (pre.dataset.line !== currentLines(pre)) void showStep(pre, behavior);
    }
  }
});

function showSteps(root: ParentNode): void {
  for (const step of root.querySelectorAll('.vermeil-step')) {
    fragments.observe(step, { attributeFilter: ['class'] });
  }
  for (const pre of blocksIn(root)) void showStep(pre, 'instant');
}

// A hidden slide cannot scroll, and for printing each step gets a copy of its slide.
for (const type of ['ready', 'slidechanged', 'pdf-ready']) {
  document.addEventListener(type, (event) => {
    showSteps((event as { currentSlide?: HTMLElement }).currentSlide ?? document);
  });
}
