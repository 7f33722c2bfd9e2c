import { applyHook, type TokenHook } from '../format/token-hook.ts';
import type { Renderer } from './paint.ts';
import { own } from './read.ts';

export const hookRenderer =
  (hook: TokenHook, language: string): Renderer =>
  (token) =>
    applyHook(token, hook, language).map(({ tag, text, attributes }) => {
      if (!tag) return document.createTextNode(text);
      const element = document.createElement(tag);
      for (const [name, value] of attributes) element.setAttribute(name, value);
      element.textContent = text;
      own.set(element, 'token');
      return element;
    });
