export { default } from './gruvbox.dark.ts';
