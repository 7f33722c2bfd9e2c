// The frame meter and the figures beside it.
import { element } from './elements.ts';
import { drawFrames } from './frame-chart.ts';
import { FrameMeter } from './frame-meter.ts';

/** Milliseconds between updates of the figures, which are unreadable at every frame. */
const INTERVAL = 250;

export const whole = (value: number): string => Math.round(value).toLocaleString('en');

export function print(id: string, text: string): void {
  element(`#${id}`, HTMLElement).textContent = text;
}

/** `more` gives the page's own figures, by their ids. */
export function startReadout(more: () => Record<string, number>): FrameMeter {
  const canvas = element('#frames', HTMLCanvasElement);
  const meter = new FrameMeter(() => drawFrames(canvas, meter.gaps));
  setInterval(() => {
    print('rate', whole(meter.rate));
    print('stall', `${whole(meter.longest)} ms`);
    for (const [id, value] of Object.entries(more())) print(id, whole(value));
  }, INTERVAL);
  return meter;
}
