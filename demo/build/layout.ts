// What every page of the demo has around its content.

export const PAGES = {
  index: 'Playground',
  themes: 'Themes',
  asciidoctor: 'Asciidoctor',
  large: 'Large JSON',
  stream: 'Streaming',
};

export type PageName = keyof typeof PAGES;

export const SHARED_HEAD = `<meta name="color-scheme" content="light dark">
<link rel="icon" href="icon.svg">
<script src="scripts/look.js"></script>`;

export function banner(current: PageName): string {
  const links = Object.entries(PAGES).map(
    ([name, title]) =>
      `<a href="${name}.html"${name === current ? ' aria-current="page"' : ''}>${title}</a>`,
  );
  return `<header class="banner">
<a class="brand" href="index.html"><img src="icon.svg" alt="" width="28" height="28">Vermeil</a>
<nav aria-label="Demo">${links.join('')}</nav>
<button id="look" type="button" aria-pressed="false">Dark</button>
</header>`;
}

interface Parts {
  content: string;
  /** The names of the page's own script and stylesheet. */
  script: string;
  style: string;
  /** For Vermeil's script tag. */
  theme: string;
}

export const page = (
  name: PageName,
  { content, script, style, theme }: Parts,
): string => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${PAGES[name]} · Vermeil</title>
<link rel="stylesheet" href="styles/site.css">
<link rel="stylesheet" href="styles/${style}.css">
${SHARED_HEAD}
<script src="dist/vermeil.js" data-manual data-theme="${theme}"></script>
<script src="scripts/${script}.js" defer></script>
</head>
<body>
${banner(name)}
<main>
<noscript><p>This page needs JavaScript.</p></noscript>
${content}
</main>
</body>
</html>
`;
