// Converts AsciiDoc into the preview. The HTML arrives coloured, so no frame is plain.
import * as asciidoctor from '@asciidoctor/core';
import DOMPurify from 'dompurify';
import type * as Adapter from '../../src/asciidoctor/index.ts';
import { element } from './elements.ts';
import { complain, say } from './message.ts';

const preview = element('#preview', HTMLElement);
const log = new asciidoctor.MemoryLogger();
asciidoctor.LoggerManager.setLogger(log);

const adapterUrl = new URL('dist/asciidoctor.js', document.baseURI).href;
const ready = import(adapterUrl).then(({ register, stylesheet }: typeof Adapter) => {
  register(asciidoctor);
  document.head.appendChild(document.createElement('style')).append(stylesheet());
});

async function draw(source: string): Promise<void> {
  await ready;
  log.clear();
  const html = await asciidoctor.convert(source, {
    attributes: { 'source-highlighter': 'vermeil', icons: 'font', showtitle: '' },
  });
  // AsciiDoc can pass any HTML through, and people paste documents that others wrote.
  preview.innerHTML = DOMPurify.sanitize(String(html), { FORBID_TAGS: ['style'] });
  const [problem] = log.getMessages();
  if (problem) complain(problem.getText());
  else say(`Converted by Asciidoctor.js ${asciidoctor.getVersion()}.`);
}

let latest = '';
let drawing = Promise.resolve();

/** Conversions take turns, and text that has been replaced meanwhile is passed over. */
export function showPreview(source: string): void {
  latest = source;
  drawing = drawing.then(() => (source === latest ? draw(source) : undefined)).catch(complain);
}
