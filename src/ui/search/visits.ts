import { MINUTE } from '@/domain/primitives/time';
import type { Engine } from '@/engine/engine';
import type { SearchRun } from '@/engine/search/search-run';
import { navigate } from '../navigation';
import { formOf, pathOf, type SearchForm } from './search-form';

const KEPT_VISITS = 5;
// After that, what the server answered may well be out of date.
const PLACE_KEPT_FOR = 30 * MINUTE;

/** Where the list stood: a result in sight, and how far it lay from the top. */
export interface Place {
  messageId: string | undefined;
  offset: number;
  scrollTop: number;
  /** The result that had the focus, such as the one that was opened. */
  focusedId: string | undefined;
}

/** The page as it was left. Only this tab's memory holds it. */
interface Visit {
  form: SearchForm;
  run: SearchRun | null;
  place?: Place;
  leftAt: number;
}

/** The latest first. */
const visitsByEngine = new WeakMap<Engine, Visit[]>();

export function rememberVisit(engine: Engine, visit: Omit<Visit, 'leftAt'>): void {
  const others = visitsByEngine.get(engine)?.filter(({ form }) => pathOf(form) !== pathOf(visit.form)) ?? [];
  visitsByEngine.set(engine, [{ ...visit, leftAt: Date.now() }, ...others].slice(0, KEPT_VISITS));
}

/** The words go through memory, since the browser's history would keep a locked account's in the clear. */
export function searchFor(engine: Engine, words: string): void {
  rememberVisit(engine, { form: formOf(new URLSearchParams({ q: words })), run: null });
  navigate('/search');
}

/** The earlier visit to this address. A bare one goes on with the last search, whatever that was. */
export function visitAt(engine: Engine, query: string): Pick<Visit, 'form'> & Partial<Visit> {
  const form = formOf(new URLSearchParams(query));
  const earlier = visitsByEngine.get(engine)?.find((visit) => query === '' || pathOf(visit.form) === pathOf(form));
  return earlier && Date.now() - earlier.leftAt < PLACE_KEPT_FOR ? earlier : { form };
}
