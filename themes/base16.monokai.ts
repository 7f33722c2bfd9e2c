export { default } from './base16.monokai.dark.ts';
