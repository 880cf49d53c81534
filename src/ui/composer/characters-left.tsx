import type { ReactNode } from 'react';
import { countCharacters } from '@/domain/text/clean';
import { limits } from '@/domain/validation/limits';
import { formatNumber } from '../kit/format';
import { t } from '../language/translate';

const SHOWN_WITHIN = 500;

export function CharactersLeft({ text }: { text: string }): ReactNode {
  const count = limits.messageCharacters - countCharacters(text);
  if (count >= SHOWN_WITHIN) return null;
  return (
    <span
      title={t('composer.charactersLeft')}
      className={`px-1 py-2 text-xs tabular-nums ${count < 0 ? 'text-danger' : 'text-ink-soft'}`}
    >
      {formatNumber(count)}
    </span>
  );
}
