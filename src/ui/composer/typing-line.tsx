import type { ReactNode } from 'react';
import { useEngine, useSetting, useView } from '../engine-context';
import { formatNames } from '../kit/format';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { nameOf } from '../people/names';

/** Keeps its height when empty, so that the timeline does not move. */
export function TypingLine({ channelId }: { channelId: string }): ReactNode {
  const typists = useObservable(useEngine().sync.activity.typing).filter((typist) => typist.channelId === channelId);
  const people = useView((view) => view.people);
  const isShown = useSetting('chat.showTypingIndicators') && typists.length > 0;
  const names = typists.map(({ userId }) => nameOf({ people }, userId));
  return (
    <p className="h-5.5 truncate px-1 pt-0.5 text-xs text-ink-soft">
      {isShown &&
        (names.length > 2
          ? t('composer.manyTyping')
          : t('composer.typing', { names: formatNames(names), count: names.length }))}
    </p>
  );
}
