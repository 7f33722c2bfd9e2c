// Fills every theme's card with one language's sample.
import { choose, element } from './elements.ts';
import { complain, say } from './message.ts';
import { fetchSample } from './samples.ts';

const language = element('#language', HTMLSelectElement);

async function showSample(): Promise<void> {
  const name = language.value;
  const text = await fetchSample(name);
  if (name !== language.value) return;
  history.replaceState(null, '', `?${new URLSearchParams({ language: name })}`);
  for (const card of document.querySelectorAll<HTMLElement>('[data-card]')) {
    const code = card.querySelector('code')!;
    code.dataset.lang = name;
    code.textContent = text;
    const query = new URLSearchParams({ language: name, theme: card.dataset.card! });
    card.querySelector('a')!.search = `${query}`;
  }
  say('');
  const failure = (await Vermeil.highlightAll()).find(({ error }) => error);
  if (failure) complain(`Could not colour the ${name} sample: ${failure.error!.message}`);
}

choose(language, new URLSearchParams(location.search).get('language'));
language.addEventListener('change', () => showSample().catch(complain));
showSample().catch(complain);
