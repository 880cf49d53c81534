import type { View } from '@/engine/view/view';
import { useView } from '../engine-context';
import { t } from '../language/translate';

/** A message can arrive before its author does. */
export function nameOf(view: Pick<View, 'people'>, userId: string): string {
  return view.people.get(userId)?.name ?? t('people.someone');
}

export function useName(userId: string): string {
  return useView((view) => nameOf(view, userId));
}
