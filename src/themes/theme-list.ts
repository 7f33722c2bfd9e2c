import base16 from '../../themes/base16.ts';
import base16Auto from '../../themes/base16.auto.ts';
import base16Dark from '../../themes/base16.dark.ts';
import base16Light from '../../themes/base16.light.ts';
import base16Monokai from '../../themes/base16.monokai.ts';
import base16MonokaiAuto from '../../themes/base16.monokai.auto.ts';
import base16MonokaiDark from '../../themes/base16.monokai.dark.ts';
import base16MonokaiLight from '../../themes/base16.monokai.light.ts';
import base16Solarized from '../../themes/base16.solarized.ts';
import base16SolarizedAuto from '../../themes/base16.solarized.auto.ts';
import base16SolarizedDark from '../../themes/base16.solarized.dark.ts';
import base16SolarizedLight from '../../themes/base16.solarized.light.ts';
import bw from '../../themes/bw.ts';
import catppuccin from '../../themes/catppuccin.ts';
import catppuccinAuto from '../../themes/catppuccin.auto.ts';
import catppuccinDark from '../../themes/catppuccin.dark.ts';
import catppuccinLight from '../../themes/catppuccin.light.ts';
import colorful from '../../themes/colorful.ts';
import defaultPair from '../../themes/default.ts';
import defaultDark from '../../themes/default.dark.ts';
import defaultLight from '../../themes/default.light.ts';
import dracula from '../../themes/dracula.ts';
import github from '../../themes/github.ts';
import githubAuto from '../../themes/github.auto.ts';
import githubDark from '../../themes/github.dark.ts';
import githubLight from '../../themes/github.light.ts';
import gruvbox from '../../themes/gruvbox.ts';
import gruvboxAuto from '../../themes/gruvbox.auto.ts';
import gruvboxDark from '../../themes/gruvbox.dark.ts';
import gruvboxLight from '../../themes/gruvbox.light.ts';
import highContrast from '../../themes/high-contrast.ts';
import highContrastDark from '../../themes/high-contrast.dark.ts';
import highContrastLight from '../../themes/high-contrast.light.ts';
import igorpro from '../../themes/igorpro.ts';
import magritte from '../../themes/magritte.ts';
import molokai from '../../themes/molokai.ts';
import monokai from '../../themes/monokai.ts';
import monokaiSublime from '../../themes/monokai.sublime.ts';
import nord from '../../themes/nord.ts';
import oneDark from '../../themes/one-dark.ts';
import pastie from '../../themes/pastie.ts';
import thankfulEyes from '../../themes/thankful_eyes.ts';
import tulip from '../../themes/tulip.ts';
import type { Theme, ThemePair } from './theme.ts';

/** The built-in themes, by name. */
export const themes: Readonly<Record<string, Theme | ThemePair>> = {
  base16,
  'base16.auto': base16Auto,
  'base16.dark': base16Dark,
  'base16.light': base16Light,
  'base16.monokai': base16Monokai,
  'base16.monokai.auto': base16MonokaiAuto,
  'base16.monokai.dark': base16MonokaiDark,
  'base16.monokai.light': base16MonokaiLight,
  'base16.solarized': base16Solarized,
  'base16.solarized.auto': base16SolarizedAuto,
  'base16.solarized.dark': base16SolarizedDark,
  'base16.solarized.light': base16SolarizedLight,
  bw,
  catppuccin,
  'catppuccin.auto': catppuccinAuto,
  'catppuccin.dark': catppuccinDark,
  'catppuccin.light': catppuccinLight,
  colorful,
  default: defaultPair,
  'default.dark': defaultDark,
  'default.light': defaultLight,
  dracula,
  github,
  'github.auto': githubAuto,
  'github.dark': githubDark,
  'github.light': githubLight,
  gruvbox,
  'gruvbox.auto': gruvboxAuto,
  'gruvbox.dark': gruvboxDark,
  'gruvbox.light': gruvboxLight,
  'high-contrast': highContrast,
  'high-contrast.dark': highContrastDark,
  'high-contrast.light': highContrastLight,
  igorpro,
  magritte,
  molokai,
  monokai,
  'monokai.sublime': monokaiSublime,
  nord,
  'one-dark': oneDark,
  pastie,
  thankful_eyes: thankfulEyes,
  tulip,
};
