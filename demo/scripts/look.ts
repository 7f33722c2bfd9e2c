// The light and dark switch. It runs in the head, so a page never flashes the other look.
import { element } from './elements.ts';
import { recall, remember } from './storage.ts';

const system = matchMedia('(prefers-color-scheme: dark)');
let chosen = recall<'light' | 'dark'>('look');
const isDark = () => (chosen ? chosen === 'dark' : system.matches);

function apply(): void {
  document.documentElement.style.colorScheme = chosen ?? '';
  document.querySelector('#look')?.setAttribute('aria-pressed', `${isDark()}`);
  document.dispatchEvent(new Event('demo:look'));
}

apply();
system.addEventListener('change', apply);
document.addEventListener('DOMContentLoaded', () => {
  apply();
  element('#look', HTMLButtonElement).addEventListener('click', () => {
    chosen = isDark() ? 'light' : 'dark';
    remember('look', chosen);
    apply();
  });
});
