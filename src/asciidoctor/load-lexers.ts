// A page has no require(), so there a block's lexers are fetched before it is coloured.
import { loadLanguage, tokenize } from '../strings/strings.ts';
import {
  sourceBlocks,
  text,
  warnOnce,
  type AsciidocDocument,
  type SourceBlock,
} from './asciidoc-nodes.ts';
import { languageOf } from './language-of.ts';
import { planBlock, requestOf } from './source-block.ts';

/** It never rejects: a block without its lexer stays plain. */
export async function loadLexers(node: SourceBlock): Promise<void> {
  const request = requestOf(planBlock(node, text(node, 'language'), false));
  if (!languageOf(request)) return;
  try {
    await loadLanguage(request);
    // Only lexing finds the languages that the text itself names, as a fence does in Markdown.
    await tokenize(node.getSourceLines().join('\n'), request);
  } catch (error) {
    warnOnce(node.getDocument(), `a lexer could not be loaded: ${(error as Error).message}`);
  }
}

/** For versions 2.2 and 3 in a page, which cannot wait: call it between `load` and `convert`. */
export async function loadLanguages(document: AsciidocDocument): Promise<void> {
  await Promise.all(sourceBlocks(document).map(loadLexers));
}
