import { embed } from '../../src/engine/vocabulary.ts';

/** The text around a template's tags, in the language that its `parent` option names. */
export const parentText = embed((context) => context.options.parent, { resume: true });

export const parentOption = { parent: 'The language around the tags.' };
