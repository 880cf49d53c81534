import { BellRing, Download } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { REMINDER_PAUSE } from '@/domain/messages/orders';
import { SECOND } from '@/domain/primitives/time';
import type { MessageView } from '@/engine/view/message-view';
import type { MessagePointer } from '@/engine/view/pointers';
import { mayAskAgain } from '../channels/rights';
import { useChannel, useEngine, useMessagesAt, useView } from '../engine-context';
import { useFreshness } from '../inbox/freshness';
import { messageIn, PointedMessage } from '../inbox/pointed-message';
import { Button } from '../kit/button';
import { useNow } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { FetchStatus } from '../messages/fetch-status';
import { MessageSummary } from '../messages/message-summary';
import { Dialog } from '../overlays/dialog';
import { AbsentFiles } from './absent-files';
import { exportRollCall } from './export-roll-call';
import { linesOf } from './roll-call-lines';
import { RollCallList } from './roll-call-list';
import { countOutstanding, Tally } from './tally';
import { useMoment } from '../use-moment';
import { useRollCall } from './use-roll-call';

function Reminding({ message, count }: { message: MessageView; count: number }): ReactNode {
  const { commands } = useEngine();
  const { id: messageId, channelId, remindedAt } = message;
  const isWaiting = useView(({ overlay }) => overlay.reminders.has(messageId));
  const [now, moment] = [useNow(SECOND), useMoment()];
  const isPaused = remindedAt !== undefined && now < remindedAt + REMINDER_PAUSE;
  return (
    <>
      <Button
        look="primary"
        disabled={isPaused || isWaiting}
        onClick={() => attempt(commands.perform({ kind: 'remind', channelId, messageId }))}
      >
        <BellRing className="size-4 shrink-0" />
        {t('rollCall.remind', { count })}
      </Button>
      <p role="status" className="w-full text-[0.8125rem] text-ink-soft empty:-mt-2">
        {isWaiting
          ? t('rollCall.reminderWaits')
          : isPaused && t('rollCall.paused', { time: moment(remindedAt), next: moment(remindedAt + REMINDER_PAUSE) })}
      </p>
    </>
  );
}

function RollCallOf({ message }: { message: MessageView }): ReactNode {
  const { rollCall, fetched } = useRollCall(message);
  const [people, channel] = [useView((view) => view.people), useChannel(message.channelId)];
  const lines = useMemo(() => (rollCall ? linesOf(rollCall, people) : []), [rollCall, people]);
  const { state, asOf } = useFreshness();
  const engine = useEngine();
  const outstanding = rollCall ? countOutstanding(rollCall) : 0;
  const mayRemind = useView((view) => mayAskAgain(view, message)) && !channel?.archived;

  const absence = { fetching: t('rollCall.fetching'), offline: t('rollCall.notOnDevice') };
  const age = state === 'checking' ? t('inbox.checking') : asOf;
  const footer = lines.length > 0 && (
    <div className="flex w-full flex-wrap gap-2 *:grow">
      <Button onClick={() => attempt(exportRollCall(engine, message, channel?.name ?? '', lines))}>
        <Download className="size-4 shrink-0" />
        {t('rollCall.export')}
      </Button>
      {outstanding > 0 && mayRemind && <Reminding message={message} count={outstanding} />}
    </div>
  );
  const subject = (
    <span className="flex">
      <MessageSummary message={message} />
    </span>
  );
  return (
    <Dialog title={t('rollCall.title')} description={subject} frame="side" footer={footer}>
      <div role="status" className="-mb-1 font-semibold">
        {rollCall && <Tally rollCall={rollCall} />}
        <p className="text-[0.8125rem] font-normal text-ink-soft not-empty:mt-2">
          {fetched ? <FetchStatus {...fetched} absence={absence} /> : age}
        </p>
      </div>
      <AbsentFiles message={message} inRollCall />
      {lines.length > 0 && <RollCallList lines={lines} />}
    </Dialog>
  );
}

/** Tells an order's author, or an admin, whom it has yet to reach. */
export function RollCallDialog({ pointer }: { pointer: MessagePointer }): ReactNode {
  const [found] = useMessagesAt([pointer]);
  const message = messageIn(found);
  if (message && !message.deleted) return <RollCallOf message={message} />;
  return (
    <Dialog title={t('rollCall.title')} frame="side">
      <PointedMessage channelId={pointer.channelId} found={found} shown="excerpt" />
    </Dialog>
  );
}
