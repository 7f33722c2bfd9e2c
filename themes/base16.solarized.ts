export { default } from './base16.solarized.light.ts';
