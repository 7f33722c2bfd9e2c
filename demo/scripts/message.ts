// The page's status line.
import { element } from './elements.ts';

export function say(text: string, tone: 'note' | 'problem' = 'note'): void {
  const line = element('#message', HTMLElement);
  // Writing the same text again would have a screen reader repeat it.
  if (line.textContent !== text) line.textContent = text;
  line.dataset.tone = tone;
}

export const complain = (error: unknown): void =>
  say(error instanceof Error ? error.message : String(error), 'problem');
