// The ways in which a call to the worker can fail.

/** The worker cannot do this job, and the main thread should try. */
export class WorkerUnable extends Error {}

/** The worker was ended over another job. This one can start again in a new worker. */
export class WorkerEnded extends Error {}

/** The job never came back. On the main thread it would freeze the page. */
export class Hang extends Error {}
