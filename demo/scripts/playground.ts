// Connects the playground's controls to its editor.
import {
  hasDraftAside,
  openDraft,
  restoreDraft,
  setDraftAside,
  writeDraft,
  type Draft,
} from './drafts.ts';
import { colour, isEditable, onEdit, onLongPaste, setText } from './editor.ts';
import { choose, element } from './elements.ts';
import { onFileDrop } from './file-drop.ts';
import { complain, say } from './message.ts';
import { fetchSample } from './samples.ts';
import { showSnippets } from './snippets.ts';
import { readTextFile } from './text-file.ts';

const language = element('#language', HTMLSelectElement);
const theme = element('#theme', HTMLSelectElement);
const numbers = element('#numbers', HTMLInputElement);
const picker = element('#file', HTMLInputElement);
const restore = element('#restore', HTMLButtonElement);

/** Whether the text is the visitor's, which a change of language must leave alone. */
let isOwnText = false;
/** Counts the visitor's actions, so that a slow load cannot overwrite a later one. */
let turn = 0;

function refresh(): void {
  Vermeil.configure({ theme: theme.value });
  void colour(language.value, numbers.checked);
  showSnippets(language.value, theme.value, numbers.checked);
  restore.hidden = !hasDraftAside();
}

function writeAddress(): void {
  const query = new URLSearchParams({ language: language.value, theme: theme.value });
  history.replaceState(null, '', `?${query}`);
}

async function showSample(): Promise<void> {
  const mine = ++turn;
  const name = language.value;
  const text = await fetchSample(name);
  if (mine !== turn) return;
  setDraftAside();
  isOwnText = false;
  setText(text);
  say(`This is the ${name} sample. Edit it, or drop a file anywhere.`);
  refresh();
}

function showOwnText({ text, language: name }: Draft, message: string): void {
  turn++;
  isOwnText = true;
  choose(language, name);
  setText(text);
  say(isEditable(text) ? message : `${message} It is long, so it is read-only.`);
  writeAddress();
  refresh();
}

async function openFiles([file, ...others]: File[]): Promise<void> {
  if (!file) return;
  const mine = ++turn;
  const text = await readTextFile(file);
  // A file's MIME type is only the system's guess from its name, and calls .ts a video.
  const guess = await Vermeil.guessLanguage({ filename: file.name, code: text });
  if (mine !== turn) return;
  const name = others.length ? `${file.name}, the first of ${others.length + 1} files,` : file.name;
  setDraftAside();
  showOwnText(
    { text, language: guess ?? 'plaintext' },
    guess ? `Opened ${name} as ${guess}.` : `Opened ${name} as plain text. Pick its language.`,
  );
}

onEdit((text) => {
  turn++;
  isOwnText = text !== '';
  writeDraft({ text, language: language.value });
  say('Your text stays when you pick another language.');
  refresh();
});
onLongPaste((text) => {
  setDraftAside();
  showOwnText({ text, language: language.value }, 'Opened the pasted text.');
});
onFileDrop((files) => openFiles(files).catch(complain));

language.addEventListener('change', () => {
  writeAddress();
  if (!isOwnText) return void showSample().catch(complain);
  const draft = openDraft();
  if (draft) writeDraft({ ...draft, language: language.value });
  say(`This is your text as ${language.value}.`);
  refresh();
});
theme.addEventListener('change', () => {
  writeAddress();
  refresh();
});
numbers.addEventListener('change', refresh);
picker.addEventListener('change', () => {
  openFiles([...picker.files!]).catch(complain);
  // Otherwise choosing the same file again would not be a change.
  picker.value = '';
});
element('#open', HTMLButtonElement).addEventListener('click', () => picker.click());
element('#sample', HTMLButtonElement).addEventListener('click', () => showSample().catch(complain));
restore.addEventListener('click', () => {
  showOwnText(restoreDraft()!, 'Your text is back.');
  element('#editor textarea', HTMLTextAreaElement).focus();
});

const query = new URLSearchParams(location.search);
choose(language, query.get('language'));
choose(theme, query.get('theme'));
const draft = openDraft();
if (draft) showOwnText(draft, 'This is your text from before.');
else {
  refresh();
  showSample().catch(complain);
}
