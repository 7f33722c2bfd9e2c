// The highlighters that race, each loaded by itself so that a fresh process can time its first call.
import type { CorpusLanguage } from './corpus.ts';
import type { Highlight } from './race.ts';

export type Language = CorpusLanguage | 'typescript';

/** Loads a highlighter and a language, and highlights nothing yet. */
type Loader = (language: Language) => Promise<Highlight>;

export const peerName = (language: Language): string => (language === 'shell' ? 'bash' : language);

export const LOADERS = {
  async Vermeil(language) {
    const { built } = await import('./built.ts');
    await built.loadLanguage(language);
    return (code) => built.highlightSync(code, language);
  },
  async Pierre(language) {
    const { codeToHtml, pierreDark } = await import('@pierre/highlights');
    const decoder = new TextDecoder();
    const options = { lang: peerName(language), theme: pierreDark } as Parameters<
      typeof codeToHtml
    >[1];
    return (code) => decoder.decode(codeToHtml(code, options));
  },
  async Prism(language) {
    const { default: Prism } = await import('prismjs');
    const { default: loadPrism } = await import('prismjs/components/index.js');
    const name = peerName(language);
    if (!Prism.languages[name]) loadPrism(name);
    return (code) => Prism.highlight(code, Prism.languages[name], name);
  },
  async 'highlight.js'(language) {
    const { default: hljs } = await import('highlight.js');
    const options = { language: peerName(language) };
    return (code) => hljs.highlight(code, options).value;
  },
} satisfies Record<string, Loader>;

export type Entrant = keyof typeof LOADERS;
export const ENTRANTS = Object.keys(LOADERS) as Entrant[];
