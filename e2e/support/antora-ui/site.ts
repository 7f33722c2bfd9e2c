// What the script of Antora's default UI does to code blocks.

function make(name: string, className: string): HTMLElement {
  return Object.assign(document.createElement(name), { className });
}

function turnIntoConsoleBlock(pre: HTMLElement): void {
  pre.closest('.literalblock')!.classList.replace('literalblock', 'listingblock');
  pre.classList.add('highlightjs', 'highlight');
  const code = make('code', 'language-console hljs');
  code.dataset.lang = 'console';
  code.append(pre.firstChild!);
  pre.append(code);
}

function textToCopy(code: HTMLElement): string {
  const text = code.innerText.replace(/ +$/gm, '');
  if (code.dataset.lang !== 'console' || !text.startsWith('$ ')) return text;
  const lines = text.replace(/ *\\\n */g, ' ').split('\n');
  const commands = lines.filter((line) => line.startsWith('$ '));
  return commands.map((line) => line.slice(2)).join(' && ');
}

function addToolbox(pre: HTMLElement): void {
  const code = pre.querySelector('code')!;
  const toolbox = pre.appendChild(make('div', 'source-toolbox'));
  const { lang } = code.dataset;
  if (lang && lang !== 'console') toolbox.appendChild(make('span', 'source-lang')).append(lang);
  const button = toolbox.appendChild(make('button', 'copy-button'));
  button.addEventListener('click', () => void navigator.clipboard.writeText(textToCopy(code)));
}

for (const pre of document.querySelectorAll<HTMLElement>('.doc .literalblock pre')) {
  if (pre.innerText.startsWith('$ ')) turnIntoConsoleBlock(pre);
}
for (const pre of document.querySelectorAll<HTMLElement>('.doc pre.highlight')) addToolbox(pre);

export {};
