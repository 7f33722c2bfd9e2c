// vermeil/asciidoctor
import { VermeilAdapter } from './adapter.ts';

export { VermeilAdapter };
export type { AsciidocDocument, SourceBlock } from './asciidoc-nodes.ts';

interface Highlighters {
  register(adapter: object, name: string): void;
  $register?(adapter: object, name: string): void;
}

interface Target {
  SyntaxHighlighter?: Highlighters;
  preprocessor?(define: (this: Preprocessor) => void): void;
  $$id?: unknown;
}

interface Preprocessor {
  process(run: (document: { options: Record<string, object> }, reader: unknown) => unknown): void;
}

interface Opal {
  Asciidoctor?: Target;
  hash(entries: object): object;
}

const opal = () => (globalThis as { Opal?: Opal }).Opal;

/**
 * Makes `:source-highlighter: vermeil` work. `registry` is Asciidoctor.js itself, or the extension
 * registry that its command line passes. Antora looks for this parameter's name in the source.
 */
export function register(registry?: object, adapter: unknown = undefined): void {
  const target = (registry ?? {}) as Target;
  // Antora and the command lines pass a context of their own here.
  const chosen = adapter instanceof VermeilAdapter ? adapter : new VermeilAdapter();
  const compiled = !registry || '$$class' in target || '$$is_module' in target;
  const highlighters = (target.SyntaxHighlighter ? target : compiled ? opal()?.Asciidoctor : {})
    ?.SyntaxHighlighter;
  if (highlighters) {
    highlighters[highlighters.$register ? '$register' : 'register']!(chosen, chosen.name);
  } else if (target.preprocessor) {
    // Version 4 has a highlighter registry for each copy of it, and its command line passes none.
    target.preprocessor(function () {
      this.process((document, reader) => {
        const { options } = document;
        const syntax_highlighters = { [chosen.name]: chosen, ...options.syntax_highlighters };
        document.options = { ...options, syntax_highlighters };
        return reader;
      });
    });
  } else {
    throw new TypeError('Vermeil: register() needs Asciidoctor.js or an extension registry');
  }
}

/** The value of the `syntax_highlighters` option, for one conversion, in any version. */
export function highlighters(adapter = new VermeilAdapter()): Record<string, VermeilAdapter> {
  const entries = { [adapter.name]: adapter };
  return Object.assign(opal()?.hash(entries) ?? {}, entries);
}
