// Puts a large block on the page, and shows what that costs.
import { element } from './elements.ts';
import { makeJson } from './make-json.ts';
import { complain, say } from './message.ts';
import { print, startReadout, whole } from './readout.ts';

/** More than this, laid out whole, can freeze a tab for long enough that the browser ends it. */
const PLAIN_MEGABYTES = 1;

const size = element('#size', HTMLSelectElement);
const minified = element('#minified', HTMLInputElement);
const stage = element('#stage', HTMLElement);

const nextFrame = () => new Promise(requestAnimationFrame);

const meter = startReadout(() => ({ spans: stage.querySelectorAll('span').length }));

let turn = 0;

async function run(megabytes: number, highlighted: boolean): Promise<void> {
  const mine = ++turn;
  say(`Making ${megabytes} MB of JSON…`);
  print('shown', '–');
  stage.replaceChildren();
  const text = await makeJson(megabytes * 1e6, minified.checked);
  await nextFrame();
  if (mine !== turn) return;

  meter.reset();
  const start = performance.now();
  const pre = document.createElement('pre');
  const code = pre.appendChild(document.createElement('code'));
  code.textContent = text;
  stage.append(pre);
  if (highlighted) {
    code.className = 'language-json';
    pre.dataset.lineNumbers = '';
    const { error } = await Vermeil.highlightElement(code);
    if (error && mine === turn) throw new Error(`Could not colour the block: ${error.message}`);
  }
  // The first callback comes before the block is drawn, and the second after.
  await nextFrame();
  await nextFrame();
  if (mine !== turn) return;
  print('shown', `${whole(performance.now() - start)} ms`);
  const how = highlighted ? 'coloured by Vermeil' : 'with no highlighter';
  say(`${whole(text.length)} characters, ${how}. Scroll, and watch the meter.`);
}

const runChosen = () => run(+size.value, true).catch(complain);

size.addEventListener('change', runChosen);
minified.addEventListener('change', runChosen);
element('#run', HTMLButtonElement).addEventListener('click', runChosen);
element('#plain', HTMLButtonElement).addEventListener('click', () => {
  size.value = `${PLAIN_MEGABYTES}`;
  run(PLAIN_MEGABYTES, false).catch(complain);
});
runChosen();
