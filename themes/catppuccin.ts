export { default } from './catppuccin.dark.ts';
