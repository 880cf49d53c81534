import type { Phrase } from '@/domain/language/phrase';
import type { Translator } from '@/domain/language/translator';

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** Markup that is safe to write out. Only `markup` makes it, so no text can get in unescaped. */
class Markup {
  constructor(readonly source: string) {}
}
export type Html = Markup;

type Part = Html | string | number | false | null | undefined | Part[];

function sourceOf(part: Part): string {
  if (part instanceof Markup) return part.source;
  if (Array.isArray(part)) return part.map(sourceOf).join('');
  if (part === false || part === null || part === undefined) return '';
  return String(part).replace(/[&<>"']/g, (sign) => ESCAPES[sign] ?? sign);
}

/** Escapes each value that is not markup already. Named so that Prettier leaves its templates, and their spaces, alone. */
export function markup(template: TemplateStringsArray, ...parts: Part[]): Html {
  return new Markup(template.reduce((source, literal, index) => source + sourceOf(parts[index - 1]) + literal));
}

/** Words, times and sizes in one language and time zone. */
export class Wording {
  readonly #moments: Intl.DateTimeFormat;
  readonly #days: Intl.DateTimeFormat;

  constructor(
    readonly translator: Translator,
    timeZone: string,
  ) {
    const { locale } = translator.choice;
    const date = { timeZone, year: 'numeric', month: 'short', day: 'numeric' } as const;
    const time = { hour: 'numeric', minute: '2-digit', second: '2-digit' } as const;
    this.#moments = new Intl.DateTimeFormat(locale, { ...date, ...time });
    this.#days = new Intl.DateTimeFormat(locale, { timeZone, dateStyle: 'full' });
  }

  say(sentence: Phrase): string {
    return this.translator.text(sentence);
  }

  moment(time: number | Date): string {
    return this.#moments.format(time);
  }

  day(time: number): string {
    return this.#days.format(time);
  }

  size(bytes: number): string {
    const [unit, size] = bytes < 1e6 ? ['kilobyte', bytes / 1e3] : ['megabyte', bytes / 1e6];
    return this.translator.numberFormat({ style: 'unit', unit, maximumSignificantDigits: 3 }).format(size);
  }
}

/** All that a transcript's head has but its title. The policy holds wherever the file is opened. */
export const HEAD = markup`<meta charset="utf-8">
<meta http-equiv="content-security-policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<style>
:root { --soft: #555c66; --line: #cfd4da; --mark: #b42318 }
@media screen and (prefers-color-scheme: dark) { :root { --soft: #aab1bb; --line: #444b55; --mark: #ff9b91 } }
body { max-width: 48rem; margin: 2rem auto; padding: 0 1rem; font: 0.9375rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { font-size: 1.5rem; margin: 0 0 0.5rem }
h2 { font-size: 1rem; margin: 2rem 0 0; border-block-end: 1px solid var(--line); break-after: avoid }
h3 { font-size: 0.8125rem; margin: 0.75rem 0 0; break-after: avoid }
p { margin: 0.125rem 0 }
a { color: inherit }
article { margin-block-start: 0.875rem }
article > header { break-after: avoid }
small, .note { font-size: 0.8125rem; color: var(--soft) }
strong { font-size: 0.8125rem; color: var(--mark) }
.text { white-space: pre-wrap; width: fit-content; max-width: 100%; overflow: clip }
.thread, .earlier { border-inline-start: 2px solid var(--line); padding-inline-start: 0.875rem; margin-block: 0.375rem }
.earlier { border-inline-start-style: dotted; color: var(--soft); font-weight: normal }
img { display: block; max-width: min(100%, 20rem); max-height: 15rem; margin-block: 0.25rem; break-inside: avoid }
table { table-layout: fixed; border-collapse: collapse; width: 100%; margin-block: 0.5rem; font-size: 0.8125rem }
th, td { border-block-end: 1px solid var(--line); padding: 0.125rem 0.25rem; text-align: start }
tr { break-inside: avoid }
footer { margin-block-start: 2rem; border-block-start: 1px solid var(--line) }
@media print { body { max-width: none; margin: 0; font-size: 10pt } }
</style>`;
