// The copy button.
import type { Colouring } from '../markup/colouring.ts';
import { runnableText } from '../markup/runnable-text.ts';
import type { Block } from './block.ts';
import { holders, option } from './find.ts';
import { adopt } from './sheets.ts';

// The holder has no height and sticks, so the button stays in the corner of a block that scrolls.
const COPY_CSS = `
.vermeil-tools { display: block; position: sticky; top: 0; left: 0; height: 0; z-index: 1; order: -1 }
:where(.vermeil-copy) { color: CanvasText; background: Canvas; border: 1px solid GrayText }
.vermeil .vermeil-copy {
  position: absolute; top: -0.25em; right: 0; margin: 0; min-height: 24px; padding: 0 0.6em;
  border-radius: 4px; font: 12px/1.5 system-ui, sans-serif; cursor: pointer; white-space: nowrap;
}
.vermeil-copy::before { content: attr(aria-label) }
.vermeil-tools + code[data-lang]::before { margin-right: 6em }
.vermeil-status { position: fixed; top: 0; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
@media (hover: hover) { .vermeil:not(:hover, :focus-within) .vermeil-copy { opacity: 0 } }
@media print { .vermeil-tools { display: none } }`;

const latest = new WeakMap<Element, [Colouring, language: string]>();
let status: HTMLElement | undefined;

/** The clipboard API is missing on plain http, and a frame's policy may deny it. */
async function write(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const fill = (event: ClipboardEvent) => {
      event.clipboardData!.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', fill);
    const copied = document.execCommand('copy');
    document.removeEventListener('copy', fill);
    return copied;
  }
}

/** Screen readers hear the outcome from here: text in the button would become the block's text. */
function liveRegion(): HTMLElement {
  if (!status?.isConnected) {
    status = document.body.appendChild(document.createElement('div'));
    status.className = 'vermeil-status';
    status.setAttribute('role', 'status');
    adopt(status, COPY_CSS);
  }
  return status;
}

export function addCopyButton({ code, colouring, undo }: Block, language: string): void {
  latest.set(code, [colouring, language]);
  if (undo.has('copy')) return;
  const tools = document.createElement('span');
  const button = tools.appendChild(document.createElement('button'));
  const label = option(code, 'copy-label') ?? 'Copy';
  let timer: ReturnType<typeof setTimeout>;
  const say = (message?: string) => {
    button.setAttribute('aria-label', message ?? label);
    liveRegion().textContent = message ?? '';
  };
  tools.className = 'vermeil-tools';
  button.className = 'vermeil-copy';
  button.type = 'button';
  say();
  button.addEventListener('click', async () => {
    const [shown, name] = latest.get(code)!;
    const copied = await write(runnableText(shown.tokens(0, shown.text.length, true), name));
    say(copied ? (option(code, 'copied-label') ?? 'Copied') : 'Could not copy');
    clearTimeout(timer);
    timer = setTimeout(say, 2000);
  });
  adopt(code, COPY_CSS);
  holders(code)[1].prepend(tools);
  undo.set('copy', () => tools.remove());
}
