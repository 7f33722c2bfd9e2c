// The functions that need a page. The build keeps their code apart from the string functions'.
export { highlightAll, highlightElement, type ElementOptions, type PageOptions } from './all.ts';
export { observe } from './observe.ts';
