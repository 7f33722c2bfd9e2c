// Random edits, made to a painted block and to an unpainted twin, must leave the two alike.
import fc from 'fast-check';
import { expect, script, test } from './support/site.ts';

const text = fc.string({
  unit: fc.constantFrom(...'"#a1 \n\n😀', 'if', 'def ', "'''"),
  maxLength: 6,
});
const pick = fc.nat(20);
const node = fc.oneof(
  { arbitrary: text.map((data) => ({ data })), weight: 4 },
  fc.record({ tag: fc.constantFrom('em', 'a'), data: text }),
  fc.record({ tag: fc.constantFrom('br', '#comment') }),
);
const edit = fc.oneof(
  fc.record({ kind: fc.constantFrom('write', 'appendData', 'setAll', 'addToAll'), pick, text }),
  fc.record({ kind: fc.constantFrom('insert', 'append'), pick, node }),
  fc.record({ kind: fc.constantFrom('remove', 'move'), pick, other: pick }),
  fc.record({ kind: fc.constantFrom('normalize', 'rewriteClasses', 'microtask', 'highlight') }),
);

/** Runs in the page. Returns pairs of what the block shows and what it should. */
async function applyEdits([attributes, first, edits]) {
  const make = ({ tag, data }) => {
    if (tag === '#comment') return new Comment();
    if (!tag) return new Text(data);
    return Object.assign(document.createElement(tag), { textContent: data });
  };
  const pre = document.createElement('pre');
  Object.assign(pre.dataset, attributes);
  const code = pre.appendChild(document.createElement('code'));
  const twin = document.createElement('code');
  // The nodes that the page holds on to, by their twins.
  const held = new Map([[twin, code]]);
  const adopt = (mine, twins) => {
    held.set(twins, mine);
    if (twins.firstChild) held.set(twins.firstChild, mine.firstChild);
  };
  const both = (change) => [(one) => one, (one) => held.get(one) ?? null].forEach(change);
  const insert = (description, before) => {
    const twins = make(description);
    adopt(make(description), twins);
    both((of) => of(twin).insertBefore(of(twins), of(before)));
  };
  const setAll = (data) => {
    both((of) => Object.assign(of(twin), { textContent: data }));
    if (data) adopt(code.firstChild, twin.firstChild);
  };
  const children = () => [...twin.childNodes].filter((one) => held.has(one));
  const among = (nodes, index) => nodes[index % nodes.length] ?? null;
  const texts = () =>
    children()
      .map((one) => one.firstChild ?? one)
      .filter((one) => one.nodeType === 3 && held.has(one));

  const pairs = [];
  code.className = 'language-python';
  for (const description of first) insert(description, null);
  document.body.replaceChildren(pre);
  await Vermeil.highlightElement(code);
  for (const { kind, pick, other, text, node } of edits) {
    const target = among(children(), pick);
    const source = among(texts(), pick);
    if (kind === 'write' && source) both((of) => Object.assign(of(source), { data: text }));
    if (kind === 'appendData' && source && text) {
      await null;
      both((of) => of(source).appendData(text));
    }
    if (kind === 'setAll') setAll(text);
    if (kind === 'addToAll') setAll(twin.textContent + text);
    if (kind === 'insert') insert(node, target);
    if (kind === 'append') insert(node, null);
    if (kind === 'remove' && target) both((of) => of(twin).removeChild(of(target)));
    if (kind === 'move' && target) {
      const before = among(children(), other);
      if (before !== target) both((of) => of(twin).insertBefore(of(target), of(before)));
    }
    if (kind === 'normalize') {
      await null;
      both((of) => of(twin).normalize());
      // No framework could rely on its text nodes after this.
      for (const one of texts()) held.delete(one);
      await null;
    }
    if (kind === 'rewriteClasses') {
      pre.className = 'open';
      code.className = 'language-python';
    }
    if (kind === 'highlight') await Vermeil.highlightElement(code);
    if (kind === 'microtask') {
      await null;
      pairs.push([code.textContent, twin.textContent]);
    }
  }
  await Vermeil.highlightElement(code);
  const order = [...code.childNodes];
  const places = children().map((one) => order.indexOf(held.get(one)));
  const copies = [...twin.cloneNode(true).childNodes];
  pairs.push(
    [window.looksOf(code), await window.freshLooks(code, ...copies)],
    [places, places.filter((place) => place >= 0).sort((a, b) => a - b)],
    [pre.classList.contains('vermeil'), true],
  );
  return pairs;
}

const VARIANTS = {
  'a bare block': ['data-manual', {}],
  'an observed block': ['data-observe', {}],
  'numbers and marks': ['data-manual', { lineNumbers: '', line: '1,3-4', copy: '' }],
};
for (const [title, [tag, attributes]] of Object.entries(VARIANTS)) {
  test(`random edits to ${title} end as a fresh highlight`, async ({ page, site }) => {
    await site.open('', script(tag));
    await page.addScriptTag({ path: 'e2e/support/looks.js' });
    const cases = fc.tuple(fc.array(node, { maxLength: 5 }), fc.array(edit, { maxLength: 12 }));
    const property = fc.asyncProperty(cases, async ([first, edits]) => {
      for (const [shown, wanted] of await page.evaluate(applyEdits, [attributes, first, edits])) {
        expect(shown).toEqual(wanted);
      }
    });
    await fc.assert(property, { seed: 10, numRuns: 300, includeErrorInReport: true });
  });
}
