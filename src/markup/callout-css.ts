/** Keeps callout numbers out of a selection, whatever the theme. */
export const CALLOUT_CSS =
  '.vermeil :is(.conum,i.conum+b,.callout-num,.callout-num+b,img){-webkit-user-select:none;user-select:none}';
