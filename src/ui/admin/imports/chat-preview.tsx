import { useState, type ReactNode } from 'react';
import type { ChatPreview, ImportChoices } from '@/browser/admin/imports';
import { isBlank } from '@/domain/text/clean';
import { CodedError } from '@/domain/validation/errors';
import { limits } from '@/domain/validation/limits';
import { useChannel } from '../../engine-context';
import { Input } from '../../kit/input';
import { t } from '../../language/translate';
import { Switch } from '../../overlays/switch';
import { Row } from '../../settings/layout';
import { ChatAuthors } from './chat-authors';
import { DateOrderRow, ownTimeZone, TimeZoneRow } from './chat-dates';
import type { Matches } from './match-row';
import { Counts, Note } from './parts';

interface ChatPreviewProps {
  chat: ChatPreview;
  /** `choices` throws while one is still open. */
  footer: (choices: () => ImportChoices) => ReactNode;
}

export function ChatPreviewForm({ chat, footer }: ChatPreviewProps): ReactNode {
  const { readings, authors, earlierChannelId } = chat;
  const earlier = useChannel(earlierChannelId ?? undefined);
  const [dateOrder, setDateOrder] = useState(readings.length === 1 ? readings[0]?.order : undefined);
  const [timeZone, setTimeZone] = useState(ownTimeZone);
  const [name, setName] = useState(chat.name);
  const [isPrivate, setIsPrivate] = useState(true);
  const [matches, setMatches] = useState<Matches>(() =>
    Object.fromEntries(authors.map(({ key, suggestedUserId }) => [key, suggestedUserId])),
  );

  function choices(): ImportChoices {
    // A later export needs a name too, which is not used.
    const channelName = earlierChannelId ? name || t('import.whatsapp') : name;
    if (!dateOrder) throw new CodedError('BAD_USER_INPUT', 'import.needsDates');
    if (isBlank(channelName)) throw new CodedError('BAD_USER_INPUT', 'import.needsName');
    const chosen = authors.flatMap(({ key, ownKey, settled, suggestedUserId }) => {
      const userId = matches[key] ?? null;
      if (!settled) return { key, userId };
      return ownKey && userId !== suggestedUserId ? { key: ownKey, userId } : [];
    });
    return { dateOrder, timeZone, channelName, private: isPrivate, matches: chosen };
  }

  return (
    <>
      <Counts
        counts={[
          [t('import.messages'), chat.messages],
          [t('import.files'), chat.files],
        ]}
      />
      {chat.missingFiles > 0 && <Note>{t('import.missingFiles', { count: chat.missingFiles })}</Note>}
      <DateOrderRow chat={chat} order={dateOrder} onChange={setDateOrder} />
      <TimeZoneRow zone={timeZone} onChange={setTimeZone} />
      <ChatAuthors authors={authors} matches={matches} onChange={setMatches} />
      {earlierChannelId ? (
        <Note>{earlier?.name ? t('import.addsTo', { channel: earlier.name }) : t('import.addsToEarlier')}</Note>
      ) : (
        <>
          <Row label={t('import.channelName')}>
            {(control) => (
              <Input
                {...control}
                className="sm:max-w-64"
                maxLength={limits.nameCharacters}
                value={name}
                onChange={({ target }) => setName(target.value)}
              />
            )}
          </Row>
          <Row label={t('channel.private')} hint={t(isPrivate ? 'import.privateHint' : 'import.publicHint')}>
            {(control) => <Switch {...control} checked={isPrivate} onCheckedChange={setIsPrivate} />}
          </Row>
        </>
      )}
      {footer(choices)}
    </>
  );
}
