import { isLiteralElement, isPluralElement, isTagElement, parse } from '@formatjs/icu-messageformat-parser';
import { printAST } from '@formatjs/icu-messageformat-parser/printer.js';
import { expectNoViolations } from '../../e2e/support/axe';
import { expect, PHONE, test } from '../../e2e/support/fixtures';
import { compiledCatalogue, translatorOf } from '../support/languages';
import { findLayoutFaults } from './layout-faults';

/** Doubles each vowel, which makes every word about two fifths longer. */
function lengthen(message: string) {
  const visit = (elements) => {
    for (const element of elements) {
      if (isLiteralElement(element)) element.value = element.value.replace(/[aeiou]/gi, '$&$&');
      if (isTagElement(element)) visit(element.children);
      if (isPluralElement(element)) for (const { value } of Object.values(element.options)) visit(value);
    }
    return elements;
  };
  return printAST(visit(parse(message)));
}

export const TOURS = [
  { name: 'Arabic', locale: 'ar-EG' },
  { name: 'French', locale: 'fr-FR' },
  { name: 'a lengthened English', locale: 'en-GB', catalogue: compiledCatalogue('en', lengthen) },
];

/** Opens a phone in a tour's language, with the steps that lead to a screen and check it. */
export async function beginTour(open, account, { locale, catalogue }, options = {}) {
  const translator = translatorOf(locale, catalogue);
  const say = (key: string, values?) => translator.text({ key, values });
  const prepare = (page) => catalogue && page.route('**/languages/en.*', (route) => route.fulfill({ json: catalogue }));
  const device = await open(account, { ...PHONE, locale, prepare, fresh: true, ...options });
  const { page } = device;
  const layer = device.dialog.or(page.getByRole('menu'));
  const look = async (screen: string) => {
    await page.screenshot({ path: test.info().outputPath(`${screen}.png`) });
    expect.soft(await findLayoutFaults(page), screen).toEqual([]);
    const within = (await layer.count()) > 0 ? '[role=dialog], [role=menu]' : 'html';
    if (!catalogue) await expectNoViolations(page, screen, { themes: [], within });
  };
  const press = (key: string, values?) => device.button(say(key, values)).first().click();
  const choose = (key: string) => page.getByRole('menu').getByText(say(key), { exact: true }).click();
  const peek = async (screen: string, ...steps: (() => Promise<unknown>)[]) => {
    for (const step of steps) await step();
    await expect(layer).toBeVisible();
    await look(screen);
    await page.keyboard.press('Escape');
    await expect(layer).toBeHidden();
  };
  const visit = async (path: string, text: string) => {
    await page.evaluate((path) => (history.pushState(null, '', path), dispatchEvent(new Event('popstate'))), path);
    await expect(page.getByText(text, { exact: true }).filter({ visible: true }).first()).toBeVisible();
  };
  const tour = async (screen: string, path: string, text: string) => {
    await visit(path, text);
    await look(screen);
  };
  const openOutbox = () => page.getByTitle(say('outbox.open')).click();
  const act = (text: string, key: string) => () => device.act(text, say(key));

  const fromMenu = (button: string, item: string) => () => press(button).then(() => choose(item));
  const fromMessageMenu = (text: string, item: string) => () =>
    device.act(text, say('message.moreActions')).then(() => choose(item));

  return {
    device,
    page,
    layer,
    say,
    look,
    press,
    choose,
    peek,
    visit,
    tour,
    openOutbox,
    act,
    fromMenu,
    fromMessageMenu,
  };
}
