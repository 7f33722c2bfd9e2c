// vermeil/asciidoctor
import { VermeilAdapter } from './adapter.ts';

export { VermeilAdapter };
export { stylesheet } from './build-mode.ts';
export { loadLanguages } from './load-lexers.ts';
export type { AsciidocDocument, SourceBlock } from './asciidoc-nodes.ts';

interface Highlighters {
  register(adapter: object, name: string): void;
  $register?(adapter: object, name: string): void;
  $for?(name: string): unknown;
  DefaultFactoryProxy?: object;
}

interface Target {
  SyntaxHighlighter?: Highlighters;
  preprocessor?(define: (this: Preprocessor) => void): void;
}

interface Preprocessor {
  process(run: (document: { options: Record<string, object> }, reader: unknown) => unknown): void;
}

interface Hash {
  $fetch(key: string, otherwise: false): unknown;
}

interface Opal {
  Asciidoctor?: Target;
  nil: object;
  hash(entries: object): Hash;
  def(owner: object, name: string, method: (name: string) => unknown): void;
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

/** Versions 2.2 and 3 take the `syntax_highlighters` option, but then never look in it. */
function mendOption({ Asciidoctor, def }: Opal): void {
  const global = Asciidoctor?.SyntaxHighlighter;
  if (!global) return;
  def(global.DefaultFactoryProxy!, '$for', function (this: { registry: Hash }, name: string) {
    return this.registry.$fetch(name, false) || global.$for!(name);
  });
}

/** For one conversion, in any version: a `syntax_highlighters` or a `syntax_highlighter_factory`. */
export function highlighters(adapter = new VermeilAdapter()): object {
  const compiled = opal();
  const entries = { [adapter.name]: adapter };
  const create = (name: string) => (name === adapter.name ? adapter : null);
  if (compiled) mendOption(compiled);
  return Object.defineProperties(Object.assign(compiled?.hash(entries) ?? {}, entries), {
    create: { value: create },
    $create: { value: (name: string) => create(name) ?? compiled!.nil },
  });
}
