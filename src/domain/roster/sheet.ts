import { encodeQR } from 'qr';
import { phrase } from '../language/phrase';
import type { Translator } from '../language/translator';
import { describeBackground, type Background } from '../workspace/origins';

export interface Card extends Background {
  name: string;
  login: string | null;
  address: string;
  expiresAt: number;
}

/** The blank margin that the standard asks for, in modules. */
const QUIET_ZONE = 4;

// Five rows of 50 mm fit between the margins of both A4 and Letter. A card that is taller moves on whole.
const STYLE = `
.sheet { max-width: 196mm; margin: auto; background: #fff; color: #000; font: 9pt/1.3 system-ui, sans-serif }
.pair { display: flex; break-inside: avoid; margin-bottom: -0.2mm }
.card { display: flex; align-items: center; gap: 1mm; box-sizing: border-box; width: 50%; min-height: 50mm;
  padding: 2mm; padding-inline-end: 3mm; border: 0.2mm dashed #888; margin-inline-end: -0.2mm }
.card svg { flex: none; width: 38mm; height: 38mm }
.card div { min-width: 0; overflow-wrap: anywhere }
.card h2 { margin: 0; font-size: 12pt; font-weight: bold; line-height: 1.2 }
.card p { margin: 1mm 0 0 }
.card .small { font-size: 7.5pt }
.card code { font: 7pt/1.25 ui-monospace, monospace; word-break: break-all }
@media screen and (width < 190mm) { .pair { display: block } .card { width: auto } }`;

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function qrCodeOf(text: string): string {
  const rows = encodeQR(text, 'raw', { ecc: 'medium', border: QUIET_ZONE });
  // A run of dark modules is one stroke, which keeps a sheet of thousands small.
  const strokes = rows.flatMap((row, y) =>
    Array.from(row.map(Number).join('').matchAll(/1+/g), (run) => `M${run.index} ${y}.5h${run[0].length}`),
  );
  const box = `0 0 ${rows.length} ${rows.length}`;
  return `<svg viewBox="${box}" shape-rendering="crispEdges" aria-hidden="true"><path d="${strokes.join('')}" stroke="#000"/></svg>`;
}

/** Cards to cut apart, each with one person's link. */
export class Sheet {
  readonly #cards: string[] = [];
  readonly #days: Intl.DateTimeFormat;

  constructor(
    private readonly translator: Translator,
    private readonly workspace = 'Waypost',
  ) {
    this.#days = new Intl.DateTimeFormat(translator.choice.locale, { dateStyle: 'long' });
  }

  /** Takes a few milliseconds, so a page lets other work in between the cards. */
  add({ name, login, address, expiresAt, job, origins }: Card): void {
    const { translator, workspace } = this;
    const say = (...sentence: Parameters<Translator['text']>): string => escapeHtml(translator.text(...sentence));
    const signIn = login
      ? `${say(phrase('sheet.login'))} <b><bdi>${escapeHtml(login)}</bdi></b>`
      : say(phrase('sheet.noLogin'));
    const background = describeBackground({ job, origins }, (words) => translator.text(words));
    this.#cards.push(`<article class="card">${qrCodeOf(address)}<div>
<h2><bdi>${escapeHtml(name)}</bdi></h2>
<p class="small">${background.map((words) => `<bdi>${escapeHtml(words)}</bdi>`).join(' · ')}</p>
<p>${say(phrase('sheet.scan', { workspace }))}</p>
<p>${signIn}</p>
<p dir="ltr"><code>${escapeHtml(address)}</code></p>
<p class="small">${say(phrase('sheet.expires', { date: this.#days.format(expiresAt) }))}</p>
</div></article>`);
  }

  /** To go inside another page. All that people wrote is escaped. */
  markup(): string {
    const { choice, direction } = this.translator;
    const pairs = this.#cards.flatMap((card, index) =>
      index % 2 === 0 ? `<div class="pair">${card}${this.#cards[index + 1] ?? ''}</div>` : [],
    );
    return `<style>${STYLE}</style><main class="sheet" lang="${choice.language}" dir="${direction}">${pairs.join('\n')}</main>`;
  }

  /** A file that needs nothing else. */
  document(): string {
    const title = escapeHtml(this.translator.text(phrase('sheet.title', { workspace: this.workspace })));
    return `<!doctype html><html lang="${this.translator.choice.language}"><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>${title}</title>
<style>@page { margin: 10mm } html { color-scheme: only light } body { margin: 0 }</style>
${this.markup()}</html>\n`;
  }
}
