import { loadCatalogue } from '@/browser/language/load-catalogue';
import { setPageLanguage } from '@/browser/language/page-language';
import { chooseLanguage } from '@/domain/language/languages';
import { Translator } from '@/domain/language/translator';
import { SECOND } from '@/domain/primitives/time';
import { Observable } from '@/engine/base/observable';

const RETRY_DELAY = 3 * SECOND;

/** Null until the first catalogue has loaded. No screen is drawn before that, and all are drawn anew when it changes. */
export const currentTranslator = new Observable<Translator | null>(null);

let newestRequest = 0;
let focusedName: string | null | undefined;

export function isSpeaking(setting: string | null): boolean {
  const wanted = chooseLanguage(setting, navigator.languages);
  const { language, locale } = currentTranslator.get()?.choice ?? {};
  return language === wanted.language && locale === wanted.locale;
}

/** Resolves after the first attempt. If that fails, the app stays in its language, and keeps trying. */
export async function switchLanguage(setting: string | null): Promise<void> {
  const request = ++newestRequest;
  if (isSpeaking(setting)) return;
  const choice = chooseLanguage(setting, navigator.languages);
  const catalogue = await loadCatalogue(choice.language).catch(() => undefined);
  if (request !== newestRequest) return;
  if (!catalogue) return void setTimeout(() => request === newestRequest && void switchLanguage(setting), RETRY_DELAY);
  setPageLanguage(choice.language);
  focusedName = document.activeElement?.getAttribute('name');
  currentTranslator.set(new Translator(catalogue, choice));
}

/** The control that changed the language is drawn anew with the rest, and must not lose the focus. */
export function restoreFocusAfterSwitch(): void {
  if (focusedName) document.getElementsByName(focusedName)[0]?.focus();
}
