// @vitest-environment happy-dom
import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { configure, highlightAll, highlightElement, tokenize } from '../src/index.ts';

configure({ worker: false, theme: 'none' });
beforeEach(() => document.body.replaceChildren());

function put(markup) {
  document.body.innerHTML = markup;
  return document.querySelector('code');
}

async function coloured(language, inner) {
  const code = put(`<pre><code class="language-${language}">${inner}</code></pre>`);
  await highlightAll();
  return code;
}

describe('finding', () => {
  test.each([
    '<pre><code class="a language-Python">',
    '<pre><code class="lang-py">',
    '<pre class="language-python"><code>',
    '<pre><code data-lang="python">',
    '<pre data-lang="py3"><code>',
    '<pre class="python"><code>',
    '<pre><code class="hljs py">',
    '<div class="language-python"><div class="language-menu"><pre><code>',
    '<pre><code class="language-python:main.py">',
  ])('%s is Python', async (opening) => {
    const code = put(`${opening}pass</code></pre>`);
    const events = [];
    document.body.addEventListener('vermeil:highlight', ({ detail }) => events.push(detail), {
      once: true,
    });
    const results = await highlightAll();
    expect(results).toEqual([
      { element: code, language: 'python', status: 'done', truncated: false },
    ]);
    expect(events).toEqual(results);
    expect(code.innerHTML).toBe('<span class="k">pass</span>');
    expect(code.dataset.vermeil).toBe('done');
    expect(code.parentElement.matches('.highlight.vermeil[data-lang]')).toBe(true);
  });

  test.each([
    '<pre><code>pass</code></pre>',
    '<p><code class="language-python">pass</code></p>',
    '<pre><code class="language-none">pass</code></pre>',
    '<pre class="nohighlight"><code class="language-python">pass</code></pre>',
    '<pre class="text"><code class="content progress">pass</code></pre>',
    '<pre class="tree log md"><code>pass</code></pre>',
    '<div lang="pl-PL" class="lang-pl"><pre><code>pass</code></pre></div>',
    '<div class="language-python"><div class="language-none"><pre><code>pass</code></pre></div></div>',
    '<div class="language-python"><pre>1</pre></div>',
    '<pre class="mermaid"><code>graph TD</code></pre>',
    '<pre><code class="language-math math-display">a^2</code></pre>',
    '<pre class="sourceCode python"><code><span class="cf">pass</span></code></pre>',
    '<pre class="rouge highlight"><code data-lang="python">pass</code></pre>',
    '<pre><code class="language-python"><span class="k">pass</span></code></pre>',
    '<pre><code class="language-python"><span class="hljs-keyword">pass</span></code></pre>',
  ])('%s is left alone', async (markup) => {
    put(markup);
    expect(await highlightAll()).toEqual([]);
    expect(document.body.innerHTML).toBe(markup);
  });

  test("an author's span is not another highlighter's", async () => {
    const code = await coloured('python', '<span class="ok">pass</span>');
    expect(code.innerHTML).toBe('<span class="ok"><span class="k">pass</span></span>');
  });

  test('a pre that names a language needs no code', async () => {
    put('<pre class="language-python">pass</pre>');
    const [{ element }] = await highlightAll();
    expect(element.innerHTML).toBe('<span class="k">pass</span>');
  });

  test.each([
    ['<pre class="line-numbers">', 2],
    ['<div class="line-numbers"><pre>', 2],
    ['<div class="line-numbers"><pre class="no-line-numbers">', 0],
  ])('%s gives %i numbers', async (opening, count) => {
    const code = put(`${opening}<code class="language-python{2}">a\nb</code></pre>`);
    await highlightAll();
    expect(code.querySelectorAll('.vermeil-number')).toHaveLength(count);
    expect(code.querySelector('.hll').textContent).toBe('b');
  });

  test('inline code is a setting, and gets no numbers or button', async ({ onTestFinished }) => {
    const code = put('<p><code class="language-python">pass</code> <code>if</code></p>');
    onTestFinished(() => configure({ inline: false, lineNumbers: false, copy: false }));
    configure({ inline: true, lineNumbers: true, copy: true });
    expect(await highlightAll()).toHaveLength(1);
    expect(code.innerHTML).toBe('<span class="k">pass</span>');
  });

  test('a second call keeps unchanged blocks and redoes changed ones', async () => {
    const code = await coloured('python', 'pass');
    const span = code.firstChild;
    await highlightAll();
    expect(code.firstChild).toBe(span);
    code.append(' 1');
    await highlightAll();
    expect(code.innerHTML).toBe('<span class="k">pass</span> <span class="mi">1</span>');
    code.className = 'language-json';
    expect((await highlightElement(code.parentElement)).language).toBe('json');
    expect(code.innerHTML).toBe('pass <span class="mi">1</span>');
    expect(code.parentElement.dataset.lang).toBe('json');
  });

  test('highlightElement needs an element', () =>
    expect(highlightElement(null)).rejects.toThrow('needs an element'));
});

describe('callouts', () => {
  test.each([
    '# <b class="conum">(1)</b>',
    '<i class="conum" data-value="1"></i><b>(1)</b>',
    '<img src="data:," alt="1">',
  ])('a heredoc ends before %s', async (marker) => {
    const code = await coloured('shell', `cat &lt;&lt;EOF\ntext\nEOF ${marker}\nif`);
    expect(code.lastChild.outerHTML).toBe('<span class="k">if</span>');
    expect(code.querySelector('b span, i span')).toBeNull();
  });

  test('a guard is a comment, even in a language that has none like it', async () => {
    const code = await coloured('python', '1 ;; <b class="conum">(1)</b>');
    expect(code.innerHTML).toBe(
      '<span class="mi">1</span> <span class="c1">;;</span> <b class="conum">(1)</b>',
    );
  });

  test('<br> ends a line', async () => {
    const code = await coloured('python', '# a<br>pass');
    expect(code.innerHTML).toBe('<span class="c1"># a</span><br><span class="k">pass</span>');
  });
});

describe('random markup', () => {
  const text = fc.string({
    unit: fc.constantFrom(...'"#a1 \t\n<é\u00a0😀', 'if', '\r\n', "'''"),
    maxLength: 6,
  });
  const markup = (leaves) =>
    fc.letrec((tie) => ({
      node: fc.oneof(
        { depthSize: 'small' },
        text,
        text,
        fc.constantFrom(...leaves),
        fc.tuple(fc.constantFrom('a', 'strong', 'mark', 'span'), tie('nodes')),
      ),
      nodes: fc.array(tie('node'), { maxLength: 5 }),
    })).nodes;
  const MARKERS = [
    ['b.conum', ['(1)']],
    ['i.conum', []],
    ['b', ['(2)']],
    ['br', []],
  ];

  function build(node) {
    if (typeof node === 'string') return document.createTextNode(node);
    const [tag, className] = node[0].split('.');
    const element = Object.assign(document.createElement(tag), className && { className });
    element.append(...node[1].map(build));
    return element;
  }

  function block(nodes) {
    const code = put('<pre><code class="language-python"></code></pre>');
    code.append(...nodes.map(build));
    return code;
  }

  /** Each element's offset and text, and the element that each character is in. */
  function survey(code) {
    const places = new Map();
    const parents = [];
    (function visit(node) {
      if (node.nodeType === 3) parents.push(...Array(node.length).fill(node.parentNode));
      else places.set(node, `${parents.length} ${node.textContent}`);
      for (const child of node.childNodes) visit(child);
    })(code);
    return { places, parents };
  }

  test.each([{}, { lineNumbers: '', line: '1,3-4' }])(
    'keeps the text and every element, with %o',
    async (options) => {
      const property = fc.asyncProperty(markup(MARKERS), async (nodes) => {
        const code = block(nodes);
        Object.assign(code.dataset, options);
        const before = survey(code).places;
        expect((await highlightElement(code)).status).toBe('done');
        const after = survey(code).places;
        expect([...before.keys()].map((element) => after.get(element))).toEqual([
          ...before.values(),
        ]);
      });
      await fc.assert(property, { seed: 4, numRuns: 400 });
    },
  );

  test('colours each character as it would be without the markup', async () => {
    const property = fc.asyncProperty(markup([['a', []]]), async (nodes) => {
      const code = block(nodes);
      const tokens = await tokenize(code.textContent, 'python');
      await highlightElement(code);
      const types = survey(code).parents.map((parent) => (parent === code ? '' : parent.className));
      expect(types).toEqual(tokens.flatMap(({ type, text }) => Array(text.length).fill(type)));
    });
    await fc.assert(property, { seed: 5, numRuns: 400 });
  });
});
