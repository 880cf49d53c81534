import format, { type CompiledMessage, type FormatOptions, type FormatValues } from 'icu-minify/format';
import { isolate } from '../text/direction';
import { languages, type LanguageChoice } from './languages';
import type { Phrase } from './phrase';

/** ICU messages by key, as the build has compiled them. */
export type Catalogue = Record<string, CompiledMessage>;

/** Puts sentences into one language. */
export class Translator {
  readonly direction: 'ltr' | 'rtl';
  readonly #made = new Map<string, unknown>();
  readonly formatters: FormatOptions['formatters'] = {
    getDateTimeFormat: (_, options) =>
      this.#keep('date', options, () => new Intl.DateTimeFormat(this.choice.locale, options)),
    getNumberFormat: (_, options) => this.numberFormat(options),
    getPluralRules: (locale, options) => this.#keep('plural', options, () => new Intl.PluralRules(locale, options)),
  };

  constructor(
    private readonly catalogue: Catalogue,
    readonly choice: LanguageChoice,
  ) {
    this.direction = languages[choice.language].direction;
  }

  numberFormat(options?: Intl.NumberFormatOptions): Intl.NumberFormat {
    return this.#keep('number', options, () => new Intl.NumberFormat(this.choice.locale, options));
  }

  isolate(text: string): string {
    return isolate(text, this.direction);
  }

  /** The sentence in parts, where a tag is whatever its function in `values` returns. Throws if a value is missing. */
  parts<Tagged = never>({ key, values = {} }: Phrase): (string | Tagged)[] {
    const message = Object.hasOwn(this.catalogue, key) ? this.catalogue[key] : undefined;
    if (message === undefined) throw new RangeError(`The catalogue has no sentence ${key}.`);
    const isolated = Object.entries(values).map(([name, value]) => [
      name,
      typeof value === 'string' ? this.isolate(value) : value,
    ]);
    const parts = format(
      message,
      this.choice.wordingLocale,
      Object.fromEntries(isolated) as FormatValues<Tagged>,
      this,
    );
    return Array.isArray(parts) ? parts : [parts];
  }

  text(sentence: Phrase): string {
    return this.parts(sentence).join('');
  }

  /** For a phrase that another release may have made. Undefined if this catalogue cannot word it. */
  tryText({ key, values }: Partial<Phrase> = {}): string | undefined {
    try {
      return key === undefined ? undefined : this.text({ key, values });
    } catch {
      return undefined;
    }
  }

  /** Formatters are slow to make. */
  #keep<Formatter>(kind: string, options: object | undefined, make: () => Formatter): Formatter {
    const name = kind + JSON.stringify(options);
    if (!this.#made.has(name)) this.#made.set(name, make());
    return this.#made.get(name) as Formatter;
  }
}
