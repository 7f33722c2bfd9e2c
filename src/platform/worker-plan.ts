/** One way to start the worker. */
export interface WorkerPlan {
  url: string;
  options?: WorkerOptions;
  /** Whether the page fetches chunks and hands over their source. If not, the worker imports them. */
  takesSource?: boolean;
  /** Whether the worker is known to be under no content security policy. */
  isFree?: boolean;
}
