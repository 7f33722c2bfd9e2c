// Offers the adapter to one conversion.
import { VermeilAdapter } from './adapter.ts';
import { findOpal, type Opal, type OpalHash } from './opal.ts';

/** Versions 2.2 and 3 take the `syntax_highlighters` option, but then never look in it. */
function mendOption({ Asciidoctor, def }: Opal): void {
  const table = Asciidoctor?.SyntaxHighlighter;
  if (!table) return;
  def(table.DefaultFactoryProxy!, '$for', function (this: { registry: OpalHash }, name: string) {
    return this.registry.$fetch(name, false) || table.$for!(name);
  });
}

/** For one conversion, in any version: a `syntax_highlighters` or a `syntax_highlighter_factory`. */
export function highlighters(adapter = new VermeilAdapter()): object {
  const opal = findOpal();
  const entries = { [adapter.name]: adapter };
  const create = (name: string) => (name === adapter.name ? adapter : null);
  if (opal) mendOption(opal);
  return Object.defineProperties(Object.assign(opal?.hash(entries) ?? {}, entries), {
    create: { value: create },
    $create: { value: (name: string) => create(name) ?? opal!.nil },
  });
}
