import type { View } from '@/engine/view/view';
import { describePerson, namesakesOf } from './person-details';

/** For places with no room for a job and a site: empty unless the name alone would leave a doubt. */
export function distinctionOf(view: Pick<View, 'people' | 'channels'>, userId: string): string {
  return namesakesOf(view.people, userId).length > 0 ? describePerson(view, userId) : '';
}
