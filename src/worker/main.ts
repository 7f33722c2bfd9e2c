// The entry point of dist/worker.js.
import { serve } from './endpoint.ts';

if (!globalThis.document) serve();
