// The copy button.
import { runnableText } from '../../markup/runnable-text.ts';
import type { Attach } from '../feature.ts';
import { preOf, option } from '../find.ts';
import { makeElement } from '../nodes.ts';
import { adopt } from '../sheets.ts';
import { removeCopies } from './remove-copies.ts';

// The holder has no height and sticks, so the button stays in the corner of a block that scrolls.
const COPY_CSS = `
.vermeil-tools { display: block; position: sticky; top: 0; left: 0; height: 0; z-index: 1; order: -1 }
:where(pre:has(> .vermeil-tools)) { min-height: 24px }
:where(.vermeil-copy) { color: CanvasText; background: Canvas; border: 1px solid GrayText }
.vermeil .vermeil-copy {
  position: absolute; top: 0; right: 0; box-sizing: border-box; width: auto; height: 24px; margin: 0;
  padding: 0 0.6em; border-radius: 4px; font: 12px/1.5 system-ui, sans-serif; cursor: pointer;
  white-space: nowrap; outline-offset: -2px;
}
.vermeil-copy::before { content: attr(aria-label) }
.vermeil-tools + code[data-lang]::before { margin-right: 6em }
.vermeil-status { position: fixed; top: 0; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
@media (hover: hover) { .vermeil:not(:hover, :focus-within) .vermeil-copy { opacity: 0 } }
@media print { .vermeil-tools { display: none } }`;

/** Milliseconds for which the button shows the outcome. */
const OUTCOME_SHOWN = 2000;

/** The clipboard API is missing on plain http, and a frame's policy may deny it. */
async function write(page: Document, text: string): Promise<boolean> {
  try {
    await page.defaultView!.navigator.clipboard.writeText(text);
    return true;
  } catch {
    const fill = (event: ClipboardEvent) => {
      event.clipboardData!.setData('text/plain', text);
      event.preventDefault();
    };
    page.addEventListener('copy', fill);
    const copied = page.execCommand('copy');
    page.removeEventListener('copy', fill);
    return copied;
  }
}

/** Screen readers hear the outcome from here: text in the button would become the block's text. */
function liveRegion({ body }: Document): Element {
  const status =
    body.querySelector(':scope>.vermeil-status') ?? makeElement('vermeil-status', 'div');
  if (!status.isConnected) body.append(status);
  status.setAttribute('role', 'status');
  adopt(status, COPY_CSS);
  return status;
}

export const attach: Attach = (host) => {
  const { code } = host;
  const tools = makeElement('vermeil-tools');
  const button = tools.appendChild(makeElement('vermeil-copy', 'button'));
  let timer: ReturnType<typeof setTimeout>;

  function say(outcome?: string): void {
    button.setAttribute('aria-label', outcome ?? option(code, 'copy-label') ?? 'Copy');
    if (code.isConnected) liveRegion(code.ownerDocument).textContent = outcome ?? '';
  }

  async function copy(): Promise<void> {
    host.surface.sync();
    const { colouring } = host.surface;
    const text = runnableText(
      colouring.pieces(0, colouring.text.length, true),
      host.language?.name,
    );
    const copied = await write(code.ownerDocument, text);
    say(copied ? (option(code, 'copied-label') ?? 'Copied') : 'Could not copy');
    clearTimeout(timer);
    timer = setTimeout(say, OUTCOME_SHOWN);
  }

  button.setAttribute('type', 'button');
  button.addEventListener('click', copy);
  say();
  return {
    repair() {
      const pre = preOf(code);
      adopt(code, COPY_CSS);
      if (tools.parentNode === pre) return;
      removeCopies(tools, pre);
      pre.prepend(tools);
    },
    detach: () => tools.remove(),
  };
};
