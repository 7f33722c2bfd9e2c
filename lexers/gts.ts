import type { Meta } from '../src/engine/vocabulary.ts';
import { withTemplateTag } from './gjs.ts';
import typescript from './typescript.ts';

export const meta: Meta = {
  title: 'Template Tag (gts)',
  aliases: ['glimmer-ts'],
  filenames: ['*.gts'],
  mimetypes: ['text/x-gts', 'application/x-gts'],
};

export default withTemplateTag(typescript);
