import type { ReactNode } from 'react';
import { limits } from '@/domain/validation/limits';
import { useEngine, useView } from '../engine-context';
import { t } from '../language/translate';
import { PersonPicker } from '../people/person-picker';
import { goToConversation } from './conversations';

export function NewMessageDialog(): ReactNode {
  const engine = useEngine();
  const accountId = useView((view) => view.accountId);
  return (
    <PersonPicker
      title={t('sidebar.newMessage')}
      except={[accountId]}
      most={limits.conversationPeople - 1}
      confirmLabel={t('sidebar.write')}
      onConfirm={(userIds) => goToConversation(engine, userIds)}
    />
  );
}
