// The service on the main thread, for pages where no worker can do the job.
import { loadChunk } from '#platform';
import { createLexerLibrary } from '../languages/library.ts';
import { nextTask } from '../platform/next-task.ts';
import { createService, type Server } from './service.ts';

const { link, load } = createLexerLibrary(loadChunk);
const service = createService(link);

export const localServer: Server = {
  load,
  async call(name, ...values) {
    await nextTask();
    return Reflect.apply(service[name], service, values);
  },
};
