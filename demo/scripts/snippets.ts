// The HTML that reproduces the playground's choices on another site.
import { element } from './elements.ts';

function show(selector: string, text: string): void {
  const code = element(selector, HTMLElement);
  if (code.textContent !== text) code.textContent = text;
  void Vermeil.highlightElement(code);
}

export function showSnippets(language: string, theme: string, lineNumbers: boolean): void {
  const attributes = [
    'src="dist/vermeil.js"',
    theme !== 'default' && `data-theme="${theme}"`,
    lineNumbers && 'data-line-numbers',
  ];
  show('#tag', `<script ${attributes.filter(Boolean).join(' ')}></script>`);
  show('#markup', `<pre><code class="language-${language}">…</code></pre>`);
}
