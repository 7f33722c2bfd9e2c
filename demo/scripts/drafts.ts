// What the visitor typed. A sample or a file sets it aside, and never destroys it.
import { recall, remember } from './storage.ts';

export interface Draft {
  text: string;
  language: string;
}

const drafts = recall<{ open?: Draft; aside: Draft[] }>('drafts') ?? { aside: [] };
const save = () => remember('drafts', drafts);

export const openDraft = (): Draft | undefined => drafts.open;
export const hasDraftAside = (): boolean => drafts.aside.length > 0;

export function writeDraft(draft: Draft): void {
  drafts.open = draft.text ? draft : undefined;
  save();
}

export function setDraftAside(): void {
  if (drafts.open) drafts.aside.push(drafts.open);
  drafts.open = undefined;
  save();
}

/** Opens the latest draft. The open one goes to the back, so repeated calls visit them all. */
export function restoreDraft(): Draft | undefined {
  if (drafts.open) drafts.aside.unshift(drafts.open);
  drafts.open = drafts.aside.pop();
  save();
  return drafts.open;
}
