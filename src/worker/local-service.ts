import { link, load } from '../languages/local-library.ts';
import { createService } from './service.ts';

export const localService = { ...createService(link), load };
