// Appends a language's sample to a block, over and over. `observe()` does the rest.
import { element } from './elements.ts';
import { complain } from './message.ts';
import { startReadout } from './readout.ts';
import { fetchSample } from './samples.ts';

/** Milliseconds between appends, and characters in each. */
const INTERVAL = 10;
const SIZE = 5;

const language = element('#language', HTMLSelectElement);
const follow = element('#follow', HTMLInputElement);
const pause = element('#pause', HTMLButtonElement);
const stage = element('#stage', HTMLElement);
const pre = stage.appendChild(document.createElement('pre'));
const code = pre.appendChild(document.createElement('code'));

let sample: string[] = [];
let appends = 0;
let length = 0;
let isPaused = false;
const meter = startReadout(() => ({ appends, length }));

async function restart(): Promise<void> {
  const name = language.value;
  const text = await fetchSample(name);
  if (name !== language.value) return;
  sample = [...`${text}\n\n`];
  appends = 0;
  length = 0;
  code.replaceChildren();
  code.className = `language-${name}`;
  meter.reset();
}

function appendMore(): void {
  if (isPaused || !sample.length) return;
  const start = length % sample.length;
  const characters = sample.slice(start, start + SIZE);
  code.append(characters.join(''));
  length += characters.length;
  appends++;
}

function followEnd(): void {
  if (follow.checked && !isPaused) pre.scrollTop = pre.scrollHeight;
  requestAnimationFrame(followEnd);
}

function setPaused(paused: boolean): void {
  isPaused = paused;
  pause.textContent = paused ? 'Resume' : 'Pause';
}

pre.dataset.lineNumbers = '';
Vermeil.observe({ root: stage });
language.addEventListener('change', () => restart().catch(complain));
pause.addEventListener('click', () => setPaused(!isPaused));
setPaused(matchMedia('(prefers-reduced-motion: reduce)').matches);
setInterval(appendMore, INTERVAL);
followEnd();
restart().catch(complain);
