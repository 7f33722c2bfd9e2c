// Times the gaps between animation frames: a page that cannot draw cannot answer a click either.

const KEPT_FRAMES = 360;

export class FrameMeter {
  /** Milliseconds, the latest last. */
  readonly gaps: number[] = [];
  /** The longest gap since `reset()`. */
  longest = 0;
  #previous: number | undefined;

  constructor(onFrame: () => void) {
    const tick = () => {
      // A frame's own timestamp can date from before the stall that delayed it.
      const now = performance.now();
      if (this.#previous !== undefined) this.#record(now - this.#previous);
      this.#previous = now;
      onFrame();
      requestAnimationFrame(tick);
    };
    requestAnimationFrame(tick);
    // A hidden tab gets no frames, and that is no stall.
    document.addEventListener('visibilitychange', () => {
      this.#previous = undefined;
    });
  }

  #record(gap: number): void {
    if (this.gaps.push(gap) > KEPT_FRAMES) this.gaps.shift();
    this.longest = Math.max(this.longest, gap);
  }

  reset(): void {
    this.longest = 0;
  }

  /** Frames a second, over about the last second. */
  get rate(): number {
    let frames = 0;
    let time = 0;
    while (frames < this.gaps.length && time < 1000) time += this.gaps.at(-++frames)!;
    return time && (frames * 1000) / time;
  }
}
