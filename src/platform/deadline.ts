// No wait lasts longer than the setting `timeout`.
import { settings } from '../settings.ts';

/** A busy page delays answers and timers alike, so one late timer proves nothing. */
const TICKS = 4;
/** A timer with a delay beyond 32 bits fires at once. */
const LONGEST_TICK = 1e9;

/** Calls `onDue` when the time is up. Returns a function that cancels it. */
export function startDeadline(onDue: () => void): () => void {
  let ticks = 0;
  const timer = setInterval(
    () => {
      if (++ticks < TICKS) return;
      clearInterval(timer);
      onDue();
    },
    Math.min(settings.timeout / TICKS, LONGEST_TICK),
  );
  return () => clearInterval(timer);
}

export interface Overdue extends Error {
  /** Resolves if the thing comes after all, as it may on a slow network. */
  arrival?: Promise<unknown>;
}

export function withDeadline<Value>(arrival: Promise<Value>, what: string): Promise<Value> {
  return new Promise((resolve, reject) => {
    const cancel = startDeadline(() => {
      const error = new Error(`${what} did not load in ${settings.timeout} ms`);
      reject(Object.assign(error, { arrival }));
    });
    arrival.then(resolve, reject).finally(cancel);
  });
}
