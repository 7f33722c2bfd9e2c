/** Spells out every control character but tab and newline: `^[` for escape, `<9B>` for the C1 set. */
export const showControls = (text: string): string =>
  text.replace(/[^\P{Cc}\t\n]/gu, (control) => {
    const code = control.charCodeAt(0);
    return code < 128
      ? `^${String.fromCharCode(code ^ 64)}`
      : `<${code.toString(16).toUpperCase()}>`;
  });
