// Puts a large block on the page, and shows what that costs.
import { element } from './elements.ts';
import { drawFrames } from './frame-chart.ts';
import { FrameMeter } from './frame-meter.ts';
import { makeJson } from './make-json.ts';
import { complain, say } from './message.ts';

/** More than this, laid out whole, can freeze a tab for long enough that the browser ends it. */
const PLAIN_MEGABYTES = 1;
/** Milliseconds between updates of the figures, which are unreadable at every frame. */
const READOUT_INTERVAL = 250;

const size = element('#size', HTMLSelectElement);
const minified = element('#minified', HTMLInputElement);
const stage = element('#stage', HTMLElement);
const canvas = element('#frames', HTMLCanvasElement);

const whole = (value: number) => Math.round(value).toLocaleString('en');
const print = (id: string, text: string) => (element(`#${id}`, HTMLElement).textContent = text);
const nextFrame = () => new Promise(requestAnimationFrame);

const meter = new FrameMeter(() => drawFrames(canvas, meter.gaps));
setInterval(() => {
  print('rate', whole(meter.rate));
  print('stall', `${whole(meter.longest)} ms`);
  print('spans', whole(stage.querySelectorAll('span').length));
}, READOUT_INTERVAL);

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
