export { default } from './base16.light.ts';
