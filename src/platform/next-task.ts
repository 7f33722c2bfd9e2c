declare const scheduler: { postTask(task: () => void): unknown } | undefined;

/** Lets the page paint and handle input. Unlike a timer, postTask is not slowed in a hidden tab. */
export const nextTask = (): Promise<void> =>
  new Promise((resolve) =>
    typeof scheduler === 'object' && scheduler.postTask
      ? scheduler.postTask(resolve)
      : setTimeout(resolve),
  );
