// The live editor: AsciiDoc on one side, and its preview on the other.
import { colour, isEditable, onEdit, setText } from './editor.ts';
import { element } from './elements.ts';
import { showPreview } from './preview.ts';
import { recall, remember } from './storage.ts';

function show(source: string): void {
  showPreview(source);
  void colour('asciidoc', false);
}

onEdit((source) => {
  // Longer text would come back read-only.
  if (isEditable(source)) remember('asciidoc', source);
  show(source);
});

const example = element('#example', HTMLTemplateElement).content.textContent;
const first = recall<string>('asciidoc') || example;
setText(first);
show(first);
