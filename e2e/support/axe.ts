import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

// Every preset in both schemes, and high contrast in each. Only colours differ between them.
export const THEMES = [
  ...['light', 'dark'].flatMap((scheme) =>
    ['waypost', 'harbor', 'ember', 'heather'].map((preset) => ({ scheme, preset, highContrast: 'false' })),
  ),
  ...['light', 'dark'].map((scheme) => ({ scheme, preset: 'waypost', highContrast: 'true' })),
];
const DARK = [THEMES[4]!];

export async function expectNoViolations(page: Page, screen: string, { themes = DARK, within = 'html' } = {}) {
  const scan = async (builder: AxeBuilder, label: string) => {
    const { violations } = await builder.include(within).setLegacyMode().analyze();
    expect
      .soft(
        violations.flatMap(({ id, nodes }) =>
          nodes.map(({ html, any }) => `${label}: ${id}: ${html.slice(0, 150)} ${any[0]?.message}`),
        ),
      )
      .toEqual([]);
  };
  // Left to itself, the builder would load all of axe twice for each scan.
  const axe = async () =>
    new AxeBuilder({ page, axeSource: (await page.evaluate(() => 'axe' in window)) ? ';' : undefined }).options({
      resultTypes: ['violations'],
    });
  const wear = (theme) => page.evaluate((theme) => void Object.assign(document.documentElement.dataset, theme), theme);
  await wear(THEMES[0]);
  await scan(await axe(), screen);
  for (const theme of themes) {
    await wear(theme);
    await scan((await axe()).withRules('color-contrast'), `${screen} in ${Object.values(theme)}`);
  }
}
