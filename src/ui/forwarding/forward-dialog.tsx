import { useEffect, useRef, useState, type ReactNode } from 'react';
import { trimMessage } from '@/domain/text/clean';
import type { ChannelView } from '@/engine/view/channel-view';
import type { MessageView } from '@/engine/view/message-view';
import { ChannelEmblem } from '../channels/channel-icon';
import { ChannelName } from '../channels/channel-name';
import { DestinationList } from '../channels/destinations';
import { useChannel, useEngine, useIsMetered, useMayBeOnline, useSetting } from '../engine-context';
import { useIsHolding } from '../files/sending-cost';
import { MessageBody } from '../inbox/message-body';
import { Button, onSingleClick } from '../kit/button';
import { explain } from '../kit/explain';
import { GrowingTextarea } from '../kit/growing-textarea';
import { isSubmitKey } from '../kit/keyboard';
import { toast } from '../kit/toast';
import { t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { closeOverlay } from '../overlays/overlay-host';
import { findPositions, type LocatedPhoto } from './find-positions';
import { FileNotes, PositionWarning, PrivacyWarning } from './forward-notes';
import { newReadersOf } from './new-readers';
import { filesKeyOf, sendForward } from './send-forward';
import { useForwardedFiles } from './use-forwarded-files';

interface ReviewProps {
  message: MessageView;
  source: ChannelView;
  destination: ChannelView;
  comment: string;
  onComment: (comment: string) => void;
  onChangeDestination: () => void;
}

function Review({ message, source, destination, comment, onComment, onChangeDestination }: ReviewProps): ReactNode {
  const engine = useEngine();
  const files = useForwardedFiles(message, useIsHolding(filesKeyOf(destination)));
  const isCostly = useIsMetered() && files.going.length > 0;
  const mayBeOnline = useMayBeOnline();
  const enterToSend = useSetting('chat.enterToSend');
  const [isBusy, setIsBusy] = useState(false);
  const [error, setError] = useState<string>();
  const [located, setLocated] = useState<LocatedPhoto[]>([]);
  const download = useRef<AbortController>(null);
  useEffect(() => () => download.current?.abort(), []);

  const needsCare = newReadersOf(source, destination).length > 0 || files.staying.length > 0 || located.length > 0;
  const canSend = files.isKnown && !isBusy && (message.text !== '' || files.going.length > 0);

  async function forward(): Promise<void> {
    const { signal } = (download.current = new AbortController());
    setIsBusy(true);
    setError(undefined);
    try {
      const read = await files.read(signal);
      if (!read) return;
      // Only the bytes tell of a position, and they are not fetched before the person has chosen to forward.
      const found = await findPositions(read);
      if (signal.aborted) return;
      if (found.some(({ name }) => !located.some((known) => known.name === name))) return setLocated(found);
      const onCommented = (): void => onComment('');
      await sendForward(engine, { message, destination, comment: trimMessage(comment), files: read, onCommented });
      if (!signal.aborted) closeOverlay();
      toast(t(mayBeOnline ? 'forward.sending' : 'forward.waits', { channel: destination.name }));
    } catch (failure) {
      if (signal.aborted) toast(explain(failure));
      else setError(explain(failure));
    } finally {
      setIsBusy(false);
    }
  }

  const footer = (
    <>
      <Button onClick={closeOverlay}>{t('action.cancel')}</Button>
      <Button look="primary" disabled={!canSend} onClick={(event) => onSingleClick(() => void forward())(event)}>
        {isBusy ? t('forward.preparing') : needsCare ? t('forward.anyway') : t('forward.submit')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('forward.title')} footer={footer}>
      <div className="flex items-center gap-2">
        <ChannelEmblem channel={destination} />
        <ChannelName channel={destination} className="flex-1 font-semibold" />
        <Button small disabled={isBusy} onClick={onChangeDestination}>
          {t('forward.changeDestination')}
        </Button>
      </div>
      <PrivacyWarning source={source} destination={destination} />
      <FileNotes files={files} composerKey={filesKeyOf(destination)} />
      <PositionWarning photos={located} />
      {error && (
        <p role="alert" className="rounded-lg bg-danger/10 px-3 py-2 text-sm text-danger">
          {error}
        </p>
      )}
      <GrowingTextarea
        data-autofocus
        aria-label={t('forward.comment')}
        placeholder={t('forward.comment')}
        dir={comment ? 'auto' : undefined}
        value={comment}
        readOnly={isBusy}
        onChange={({ target }) => onComment(target.value)}
        onKeyDown={(event) => {
          if (!isSubmitKey(event, enterToSend)) return;
          event.preventDefault();
          // Enter has just picked the destination, and a second one must not pass a warning or a cost unread.
          if (canSend && !needsCare && !isCostly) void forward();
        }}
        className="touch-target rounded-lg border border-line-strong bg-ground px-3 py-2 focus-visible:-outline-offset-1"
      />
      <div inert className="rounded-xl border p-3">
        <MessageBody message={message} shown="excerpt" />
      </div>
    </Dialog>
  );
}

export function ForwardDialog({ message }: { message: MessageView }): ReactNode {
  const [destinationId, setDestinationId] = useState<string>();
  const [comment, setComment] = useState('');
  const [source, destination] = [useChannel(message.channelId), useChannel(destinationId)];
  if (!source?.joined) return <Dialog title={t('forward.title')} description={t('kept.channelLeft')} />;
  return destination ? (
    <Review
      message={message}
      source={source}
      destination={destination}
      comment={comment}
      onComment={setComment}
      onChangeDestination={() => setDestinationId(undefined)}
    />
  ) : (
    <Dialog title={t('forward.to')}>
      <DestinationList writableOnly go={setDestinationId} />
    </Dialog>
  );
}
