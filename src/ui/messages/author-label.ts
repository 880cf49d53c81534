import type { MessageRow } from '@/domain/rows/row';
import type { View } from '@/engine/view/view';
import { t } from '../language/translate';
import { nameOf } from '../people/names';

/** The name in a message's header, for where no `AccountMark` stands beside it. */
export function authorLabelOf(view: View, { authorId, content }: Pick<MessageRow, 'authorId' | 'content'>): string {
  const name = view.people.get(authorId)?.bot && content?.sender;
  return typeof name === 'string' ? t('people.botNamed', { name }) : nameOf(view, authorId);
}
