import { derive, type Meta } from '../src/engine/vocabulary.ts';
import { parentOption } from './common/templates.ts';
import goTemplate from './go-template.ts';

export const meta: Meta = {
  title: 'Go HTML template',
  filenames: ['*.gohtml'],
  options: parentOption,
};

export default derive(goTemplate, { options: { parent: 'html' }, embeds: ['html'] });
