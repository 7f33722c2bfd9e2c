// Runs in the page: what a block looks like, apart from how its text is divided among nodes.
window.looksOf = (code) => {
  const stretches = [];
  const add = (look, text) => {
    if (stretches.at(-1)?.[0] === look) stretches.at(-1)[1] += text;
    else if (text) stretches.push([look, text]);
  };
  const visit = (node) => {
    if (node.nodeType === 3) {
      const parent = node.parentElement;
      const type = parent.matches('span:not([class*=vermeil])') ? parent.className : '';
      add(type + (parent.closest('.hll') ? ' marked' : ''), node.data);
    } else if (node.dataset?.number) stretches.push(['number', node.dataset.number]);
    else node.childNodes.forEach(visit);
  };
  code.childNodes.forEach(visit);
  return stretches;
};

/** The looks of a new block that has the same attributes as `code`, and these contents. */
window.freshLooks = async (code, ...contents) => {
  const pre = code.parentElement.cloneNode();
  const fresh = pre.appendChild(document.createElement('code'));
  fresh.className = code.className.match(/language-\S+/)[0];
  fresh.append(...contents);
  await Vermeil.highlightElement(fresh);
  return window.looksOf(fresh);
};
