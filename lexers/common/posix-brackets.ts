/** Opens a class in a POSIX pattern. A `]` at its very start is a member. */
export const bracketOpening = /\[(?:\^|(?!\^))(?:\]|(?!\]))/;
