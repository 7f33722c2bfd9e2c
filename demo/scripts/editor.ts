// A transparent textarea over a highlighted block: the browser edits, and Vermeil colours.
import { element } from './elements.ts';
import { complain } from './message.ts';

/** A textarea lays out all of its text on each key, so longer text is shown read-only. */
const LONGEST_EDITABLE = 40_000;

const frame = element('#editor', HTMLElement);
const pre = element('#editor pre', HTMLPreElement);
const input = element('#editor textarea', HTMLTextAreaElement);
let code = element('#editor code', HTMLElement);

export const isEditable = (text: string): boolean => text.length <= LONGEST_EDITABLE;

/** The textarea must start past the line numbers, and its caret must suit the theme. */
function align(): void {
  const { paddingLeft, color } = getComputedStyle(code);
  frame.style.setProperty('--gutter', paddingLeft);
  frame.style.setProperty('--caret', color);
}
document.addEventListener('demo:look', align);

/** A block shows no row for an empty last line, and a textarea does. */
const mirrored = () => `${input.value}\n`;

export function setText(text: string): void {
  const editable = isEditable(text);
  input.value = editable ? text : '';
  input.hidden = !editable;
  frame.classList.toggle('read-only', !editable);
  // A long text's block scrolls and gets a tab stop, which it must not keep under the textarea.
  if (editable) pre.removeAttribute('tabindex');
  pre.ariaHidden = `${editable}`;
  code = document.createElement('code');
  code.textContent = editable ? mirrored() : text;
  pre.replaceChildren(code);
  frame.scrollTo(0, 0);
  pre.scrollTo(0, 0);
}

export async function colour(language: string, lineNumbers: boolean): Promise<void> {
  code.dataset.lang = language;
  code.dataset.lineNumbers = `${lineNumbers}`;
  const { error } = await Vermeil.highlightElement(code);
  if (error) complain(`Could not colour this as ${language}: ${error.message}`);
  align();
}

export function onEdit(receive: (text: string) => void): void {
  input.addEventListener('input', () => {
    // Until the block grows, the textarea scrolls by itself to follow the caret.
    const { scrollLeft, scrollTop } = input;
    code.textContent = mirrored();
    frame.scrollBy(scrollLeft, scrollTop);
    receive(input.value);
  });
}

export function onLongPaste(receive: (text: string) => void): void {
  input.addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (isEditable(text)) return;
    event.preventDefault();
    receive(text);
  });
}
