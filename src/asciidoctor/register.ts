// Registers the adapter for every conversion.
import { VermeilAdapter } from './adapter.ts';
import { findOpal, isOpalObject, type HighlighterTable } from './opal.ts';

interface Preprocessor {
  process(run: (document: { options: Record<string, object> }, reader: unknown) => unknown): void;
}

interface Target {
  SyntaxHighlighter?: HighlighterTable;
  preprocessor?(define: (this: Preprocessor) => void): void;
}

function tableOf(target?: Target): HighlighterTable | undefined {
  if (target?.SyntaxHighlighter) return target.SyntaxHighlighter;
  const isCompiled = !target || isOpalObject(target);
  return isCompiled ? findOpal()?.Asciidoctor?.SyntaxHighlighter : undefined;
}

/** Version 4 has a table for each copy of it, and its command line passes none. */
const offerToEachDocument = (adapter: VermeilAdapter) =>
  function (this: Preprocessor) {
    this.process((document, reader) => {
      const { options } = document;
      const syntax_highlighters = { [adapter.name]: adapter, ...options.syntax_highlighters };
      document.options = { ...options, syntax_highlighters };
      return reader;
    });
  };

/**
 * Makes `:source-highlighter: vermeil` work. `registry` is Asciidoctor.js itself, or the extension
 * registry that its command line passes. Antora looks for this parameter's name in the source.
 */
export function register(registry?: object, adapter: unknown = undefined): void {
  const target = registry as Target | undefined;
  // Antora and the command lines pass a context of their own here.
  const chosen = adapter instanceof VermeilAdapter ? adapter : new VermeilAdapter();
  const table = tableOf(target);
  if (table?.$register) table.$register(chosen, chosen.name);
  else if (table) table.register(chosen, chosen.name);
  else if (target?.preprocessor) target.preprocessor(offerToEachDocument(chosen));
  else throw new TypeError('Vermeil: register() needs Asciidoctor.js or an extension registry');
}
