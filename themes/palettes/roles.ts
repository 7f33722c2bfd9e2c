import type { Theme } from './theme.ts';

/** A colour for each part that a token can play. */
interface Roles extends Omit<Theme, 'tokens'> {
  comment: string;
  keyword: string;
  operator: string;
  type: string;
  callable: string;
  builtin: string;
  constant: string;
  string: string;
  escape: string;
  variable: string;
  tag: string;
  attribute: string;
  inserted: string;
  deleted: string;
}

/** Spreads a scheme that was not made for these token classes over them. */
export const fromRoles = (roles: Roles): Theme => ({
  credit: roles.credit,
  foreground: roles.foreground,
  background: roles.background,
  marked: roles.marked,
  gutter: roles.gutter,
  tokens: {
    'c sd': `${roles.comment} italic`,
    go: roles.comment,
    'k ow cp sa': roles.keyword,
    'o pi': roles.operator,
    'kt nc nn ne': roles.type,
    'nf nd': roles.callable,
    nb: roles.builtin,
    'l kc no ss ni': roles.constant,
    's cpf': roles.string,
    'se si sr': roles.escape,
    nv: roles.variable,
    nt: roles.tag,
    'na py nl': roles.attribute,
    gi: roles.inserted,
    'gd gr gt': roles.deleted,
    err: `${roles.deleted} underline`,
    'gh gu gp': `${roles.callable} bold`,
    ge: 'italic',
    gs: 'bold',
    ges: 'bold italic',
  },
});

/** For a scheme whose roles have the six hues of a terminal, which the `ansi` language then shares. */
export function withTerminalHues(roles: Roles): Theme {
  const theme = fromRoles(roles);
  const { deleted: r, inserted: g, type: y, constant: b, escape: m, builtin: c } = roles;
  const hues = Object.entries({ r, g, y, b, m, c }).flatMap(([hue, colour]) => [
    [`ansi-${hue}`, colour],
    [`ansi-${hue}b`, `${colour} bold`],
  ]);
  return { ...theme, tokens: { ...theme.tokens, ...Object.fromEntries(hues) } };
}
