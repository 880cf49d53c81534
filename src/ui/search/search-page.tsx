import { Search as SearchIcon, X } from 'lucide-react';
import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { QUERY_CHARACTERS } from '@/domain/messages/search-criteria';
import { isDeepEqual } from '@/domain/primitives/deep-equal';
import type { SearchRun } from '@/engine/search/search-run';
import { useEngine } from '../engine-context';
import { IconButton } from '../kit/button';
import { EmptyState } from '../kit/empty-state';
import { listen } from '../kit/events';
import { hasFinePointer } from '../kit/focus';
import { Input } from '../kit/input';
import { t } from '../language/translate';
import { PageHeader } from '../layout/page-header';
import { useLocks } from '../locks/use-lock';
import { useNavigationCount } from '../navigation';
import { focusResult, followArrowKeys, placeIn, returnTo } from './result-places';
import { SearchFilters } from './search-filters';
import { hasDatesReversed, hasFilters, noFilters, pathOf, searchOf, type SearchForm } from './search-form';
import { SearchResults } from './search-results';
import { withTypedFilters } from './typed-filters';
import { createRun } from './use-search';
import { rememberVisit, visitAt } from './visits';

// Safari refuses to change the address as fast as a held key repeats.
const ADDRESS_DELAY = 200;

/** Not through `navigate`, which would begin another visit. */
function showInAddress(path: string): void {
  history.replaceState(history.state, '', path);
}

function Visit(): ReactNode {
  const engine = useEngine();
  const applied = (form: SearchForm): SearchForm => {
    const { accountId, people, channels } = engine.view.get();
    const searchable = channels.filter((channel) => channel.joined || !channel.private);
    return withTypedFilters(form, { accountId, people: [...people.values()], channels: searchable });
  };
  const runFor = (form: SearchForm, earlier?: SearchRun | null): SearchRun | null => {
    const search = searchOf(applied(form));
    return search && createRun(engine, search, earlier);
  };
  const [arrival] = useState(() => ({ ...visitAt(engine, location.search), isBare: location.search === '' }));
  const [{ form, run }, setCurrent] = useState(() => ({
    form: arrival.form,
    run: arrival.run ?? runFor(arrival.form),
  }));
  const field = useRef<HTMLInputElement>(null);
  const scroller = useRef<HTMLDivElement>(null);

  const change = (changes: Partial<SearchForm>): void => {
    const next = { ...form, ...changes };
    setCurrent({ form: next, run: isDeepEqual(searchOf(applied(next)), run?.search) ? run : runFor(next, run) });
    scroller.current?.scrollTo({ top: 0 });
  };

  const shown = applied(form);
  // Typed filters move into the controls once one of those is used, or they would overrule it.
  const changeFilters = (changes: Partial<SearchForm>): void => change({ ...shown, ...changes });

  // The browser's history would keep a locked account's words in the clear.
  const path = pathOf(useLocks() ? { ...noFilters, q: '' } : form);
  useEffect(() => {
    const timer = setTimeout(() => showInAddress(path), ADDRESS_DELAY);
    return () => clearTimeout(timer);
  }, [path]);

  const leave = useEffectEvent((list: HTMLElement) => rememberVisit(engine, { form, run, place: placeIn(list) }));
  useLayoutEffect(() => {
    const list = scroller.current;
    if (!list) return;
    const { place, run: resumed, isBare, form: first } = arrival;
    if (place) returnTo(list, place);
    if (place?.focusedId && !isBare) focusResult(list, place.focusedId);
    // By touch, the keyboard would rise over results that the person came for.
    else if (hasFinePointer() || (!resumed && first.q === '')) {
      field.current?.focus();
      field.current?.select();
    }
    return () => leave(list);
  }, [arrival]);

  return (
    <div className="flex min-h-0 flex-1 flex-col" onKeyDown={(event) => followArrowKeys(event, field.current)}>
      <form
        role="search"
        className="mx-auto w-full max-w-3xl shrink-0 px-4 pt-3 pb-2"
        onSubmit={(event) => {
          event.preventDefault();
          setCurrent({ form, run: runFor(form, run) });
          if (!hasFinePointer()) field.current?.blur();
        }}
      >
        <div className="relative flex items-center">
          <SearchIcon className="pointer-events-none absolute start-3 size-4.5 text-ink-soft" />
          <Input
            ref={field}
            type="search"
            enterKeyHint="search"
            autoComplete="off"
            maxLength={QUERY_CHARACTERS}
            aria-label={t('search.field')}
            placeholder={t('search.field')}
            value={form.q}
            onChange={({ target }) => change({ q: target.value })}
            className="px-10! [&::-webkit-search-cancel-button]:hidden"
          />
          {form.q && (
            <IconButton
              icon={X}
              label={t('search.clearWords')}
              className="absolute end-1 pointer-coarse:end-0"
              onClick={() => {
                change({ q: '' });
                field.current?.focus();
              }}
            />
          )}
        </div>
      </form>
      <div
        ref={scroller}
        data-scroller
        className="min-h-0 flex-1 overflow-y-auto [scrollbar-gutter:stable_both-edges]"
        // Back has to lead to this very search, however soon a result is opened.
        onClickCapture={() => showInAddress(path)}
      >
        <div className="mx-auto flex min-h-full w-full max-w-3xl flex-col px-2">
          <SearchFilters form={shown} onChange={changeFilters} />
          {run && (
            <SearchResults run={run} onClearFilters={hasFilters(shown) ? () => changeFilters(noFilters) : undefined} />
          )}
          {!run && !hasDatesReversed(shown) && (
            <EmptyState icon={SearchIcon} title={t('search.promptTitle')}>
              {t('search.prompt')}
            </EmptyState>
          )}
        </div>
      </div>
    </div>
  );
}

export function SearchPage(): ReactNode {
  const navigations = useNavigationCount();
  const [traversals, setTraversals] = useState(0);
  useEffect(() => listen(window, ['popstate'], () => setTraversals((count) => count + 1)), []);
  return (
    <>
      <PageHeader title={t('search.title')} />
      <Visit key={navigations + traversals} />
    </>
  );
}
