import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  CALLOUTS,
  colours,
  expectCalloutsColoured,
  ICON_MODES,
  rubyAsciidoctor,
} from './support/asciidoctor.ts';
import { DIST_URL, expect, script, test } from './support/site.ts';

/** Runs in the page, before the script: notes every element in a block and its text offset. */
function notePlaces() {
  const offsetOf = (code, element) => {
    const range = new Range();
    range.setStart(code, 0);
    range.setEndBefore(element);
    return `${range}`.length;
  };
  const places = [...document.querySelectorAll('pre > code')].flatMap((code) =>
    [...code.querySelectorAll('*')].map((element) => [
      code,
      element,
      offsetOf(code, element),
      element.textContent,
      code.textContent,
    ]),
  );
  window.placeCount = places.length;
  window.moved = () =>
    places.filter(
      ([code, element, offset, text, whole]) =>
        !code.contains(element) ||
        offsetOf(code, element) !== offset ||
        element.textContent !== text ||
        code.textContent !== whole,
    ).length;
}

for (const [mode, flags] of Object.entries(ICON_MODES)) {
  for (const where of ['served', 'on disk']) {
    test(`callouts.adoc with icons=${mode}, ${where}`, async ({ page, site }) => {
      site.write('doc.adoc', CALLOUTS);
      rubyAsciidoctor(site.folder, ...flags, 'doc.adoc');
      const tag = script('', where === 'served' ? '/dist' : DIST_URL);
      const converted = readFileSync(join(site.folder, 'doc.html'), 'utf8');
      site.write(
        'doc.html',
        converted.replace('</body>', `<script>(${notePlaces})()</script>${tag}</body>`),
      );
      await (where === 'served' ? page.goto(`${site.origin}/doc.html`) : site.openFile('doc.html'));
      await expectCalloutsColoured(page);
      expect(await page.evaluate(() => window.placeCount)).toBeGreaterThan(100);
      expect(await page.evaluate(() => window.moved())).toBe(0);
      expect(site.workers).toHaveLength(1);
      expect(site.warnings()).toEqual([]);
      const found = await colours(page);
      if (mode === 'none')
        expect(found['guard-semicolons']).toEqual(expect.arrayContaining(['c1:;;', 'c1:#']));
      if (mode === 'font') await expect(page.locator('pre i.conum + b').first()).toBeHidden();
    });
  }
}
