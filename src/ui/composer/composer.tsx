import { Paperclip, X } from 'lucide-react';
import {
  use,
  useImperativeHandle,
  useRef,
  useState,
  type ChangeEvent,
  type ClipboardEvent,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
} from 'react';
import { messagePath } from '@/domain/protocol/app-paths';
import { isBlank } from '@/domain/text/clean';
import { composerKeyOf, uploadsInComposer } from '@/engine/files/composer-key';
import type { ChannelView } from '@/engine/view/channel-view';
import type { MessageView } from '@/engine/view/message-view';
import { useHasRight } from '../channels/rights';
import { useEngine, useSetting, useView } from '../engine-context';
import { AttachNotices } from '../files/attach-notices';
import { ComposerTray } from '../files/composer-tray';
import { DropZone } from '../files/drop-zone';
import { useAttaching } from '../files/use-attaching';
import { IconButton } from '../kit/button';
import { explain } from '../kit/explain';
import { focusUnlessTouch } from '../kit/focus';
import { GrowingTextarea } from '../kit/growing-textarea';
import { useIsNarrow, useMediaQuery, useObservable } from '../kit/hooks';
import { isComposing, isSubmitKey } from '../kit/keyboard';
import { useRegisteredField } from '../kit/text-fields';
import { t } from '../language/translate';
import { Quote } from '../messages/quote';
import { navigate } from '../navigation';
import { deferred } from '../overlays/load-deferred';
import { ConversationContext } from '../timeline/conversation-context';
import { directionOfDraft } from '../writing/mention-direction';
import { AlsoInChannel } from './also-in-channel';
import { AddButton, EmojiButton, SendButton } from './buttons';
import { CharactersLeft } from './characters-left';
import type { Tools } from './tools';
import { useCompletion } from './use-completion';
import { useDraft } from './use-draft';
import { useFirstFocus } from './use-first-focus';
import { useFormatKeys } from './use-format-keys';

export interface ComposerHandle {
  replyTo: (message: MessageView) => void;
  focus: () => void;
  /** Unlike `focus`, this raises a phone's keyboard too. */
  startWriting: () => void;
}

interface ComposerProps {
  ref?: Ref<ComposerHandle>;
  channel: ChannelView;
  /** The root of the thread that it replies in. */
  threadId?: string;
  onSend?: () => void;
  onEditLast?: () => void;
}

/** Starts afresh for another channel or thread, each of which has its own draft and files. */
export function Composer(props: ComposerProps): ReactNode {
  const { channel, threadId } = props;
  const parts = useObservable(deferred);
  if (useHasRight(channel.id, 'posting') || threadId)
    return <OpenComposer key={composerKeyOf(channel.id, threadId)} {...props} />;
  return (
    <div className="rounded-xl bg-ink/5 px-4 py-3 text-center text-sm text-ink-soft">
      <p>{t('composer.postingDenied')}</p>
      {parts && <parts.StrandedDraft channelId={channel.id} />}
    </div>
  );
}

function OpenComposer({ ref, channel, threadId, onSend, onEditLast }: ComposerProps): ReactNode {
  const engine = useEngine();
  const reveal = use(ConversationContext)?.reveal ?? ((id: string) => navigate(messagePath(channel.id, id)));
  const composerKey = composerKeyOf(channel.id, threadId);
  const { draft, change, send } = useDraft(composerKey, channel.participants);
  const [error, setError] = useState<string>();
  const { attach, settled, waitingCount, notices, dismissNotices } = useAttaching(composerKey);
  const tray = uploadsInComposer(useView((view) => view.uploads).values(), composerKey);
  const [isSaving, setIsSaving] = useState(false);
  const [hasRecording, setHasRecording] = useState(false);
  const hasFiles = tray.length > 0 || waitingCount > 0 || hasRecording;
  const canSend = !isBlank(draft.text) || draft.content !== undefined || (!isSaving && hasFiles);
  const mayPost = useHasRight(channel.id, 'posting');
  const mayBeUrgent = useHasRight(channel.id, 'urgent') && mayPost;
  const staysInThread = threadId !== undefined && !(draft.alsoInChannel && mayPost);
  const lastSend = useRef(Promise.resolve());
  const filePicker = useRef<HTMLInputElement>(null);
  const camera = useRef<HTMLInputElement>(null);
  const textarea = useRef<HTMLTextAreaElement>(null);
  const enterToSend = useSetting('chat.enterToSend');
  const hasShortcuts = useSetting('accessibility.keyboardShortcuts');

  const parts = useObservable(deferred);
  const hasFormatBar = useMediaQuery('(pointer: fine)');
  const isNarrow = useIsNarrow();
  const formatByKey = useFormatKeys();
  useRegisteredField('composer', textarea);

  // Deferred, because a menu that is closing would take the focus with it.
  const focusSoon = (): void => void setTimeout(() => textarea.current?.focus());
  useImperativeHandle(ref, () => ({
    replyTo: ({ id, position }) => {
      change({ replyTo: { id, position } });
      focusSoon();
    },
    focus: () => focusUnlessTouch(textarea.current),
    startWriting: focusSoon,
  }));

  useFirstFocus(textarea);

  const submit = (): void => {
    // While files are still being prepared, their notices are too new to have been read.
    if (waitingCount === 0) dismissNotices();
    const onEmptied = (): void => {
      setError(undefined);
      setIsSaving(true);
      onSend?.();
    };
    const filesSettled = Promise.all([settled(), hasRecording && parts?.attachRecording(engine, composerKey)]);
    lastSend.current = send(filesSettled, onEmptied, { mayPost, mayBeUrgent })
      .catch((failure: unknown) => setError(t('composer.notSent', { reason: explain(failure) })))
      .finally(() => setIsSaving(false));
  };

  const completion = useCompletion(channel.id, textarea, {
    picks: draft.mentions ?? [],
    onPicks: (mentions) => change({ mentions }),
    staysInThread,
  });

  const onKeyDown = (event: KeyboardEvent): void => {
    if (isComposing(event)) return;
    if (completion.handleKey(event) || formatByKey(event)) return event.preventDefault();
    if (event.key === 'Escape' && draft.replyTo) change({ replyTo: null });
    else if (event.key === 'ArrowUp' && draft.text === '' && hasShortcuts && onEditLast)
      void lastSend.current.then(onEditLast);
    else if (!isSubmitKey(event, enterToSend)) return;
    else if (canSend) submit();
    event.preventDefault();
  };

  const onPaste = (event: ClipboardEvent<HTMLTextAreaElement>): void => {
    if (parts?.pasteAsMarkup(event.currentTarget, event.clipboardData)) return event.preventDefault();
    // Office programs put a picture of copied text beside it, and the text is what was meant.
    const { files, types } = event.clipboardData;
    if (files.length === 0 || (types.includes('text/html') && types.includes('text/plain'))) return;
    event.preventDefault();
    attach([...files]);
  };

  const onFilesChosen = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    setError(undefined);
    attach([...(target.files ?? [])]);
    target.value = '';
    focusSoon();
  };

  const tools: Tools = {
    composerKey,
    draft,
    isEmpty: !canSend,
    hasRecording,
    mayPost,
    mayBeUrgent,
    textarea,
    filePicker,
    camera,
    change,
    send: submit,
  };
  const label = threadId ? t('composer.replyInThread') : t('composer.placeholder', { channel: channel.name });
  return (
    <div className="relative rounded-xl border border-line-strong bg-raised shadow-xs transition-colors has-[textarea:focus]:border-accent-ink">
      {completion.list && <div className="absolute bottom-full z-20 mb-1.5 w-full max-w-sm">{completion.list}</div>}
      {error && (
        <p role="alert" className="border-b px-3 py-2 text-[0.8125rem] text-danger">
          {error}
        </p>
      )}
      {notices.length > 0 && <AttachNotices notices={notices} onDismiss={dismissNotices} />}
      {parts && (
        <parts.MentionNotice channel={channel} text={draft.text} picks={draft.mentions} staysInThread={staysInThread} />
      )}
      {parts && <parts.Recorder composerKey={composerKey} onHasRecording={setHasRecording} />}
      {draft.replyTo && (
        <div className="flex items-center justify-between gap-2 border-b py-0.5 ps-3 pe-1.5">
          <Quote channelId={channel.id} replyTo={draft.replyTo} onClick={reveal} />
          <IconButton icon={X} label={t('composer.cancelReply')} onClick={() => change({ replyTo: null })} />
        </div>
      )}
      {parts && <parts.DraftChips {...tools} />}
      <ComposerTray composerKey={composerKey} uploads={tray} waitingCount={waitingCount} />
      <DropZone composer={textarea} label={t(threadId ? 'file.dropInThread' : 'file.drop')} onDrop={attach} />
      <div className="@container flex items-end p-1.5 pointer-coarse:p-0.5 pointer-fine:gap-0.5 pointer-fine:flex-wrap">
        <AddButton {...tools} />
        <IconButton
          icon={Paperclip}
          label={t('composer.attach')}
          className="me-auto pointer-coarse:hidden"
          onClick={() => filePicker.current?.click()}
        />
        <input ref={filePicker} type="file" multiple hidden data-testid="attach-input" onChange={onFilesChosen} />
        <input ref={camera} type="file" accept="image/*" capture="environment" hidden onChange={onFilesChosen} />
        <GrowingTextarea
          ref={textarea}
          data-testid={threadId ? 'thread-input' : 'message-input'}
          aria-label={label}
          // Beside a phone's buttons, a channel's name would be cut off.
          placeholder={isNarrow && !hasFormatBar ? t(threadId ? 'action.reply' : 'composer.shortPlaceholder') : label}
          spellCheck={useSetting('chat.spellCheck')}
          value={draft.text}
          dir={directionOfDraft(draft.text, engine)}
          onChange={({ target }) => {
            change({ text: target.value });
            setError(undefined);
            completion.update(target);
            if (target.value && !threadId) engine.sync.signalTyping(channel.id);
          }}
          onKeyDown={onKeyDown}
          onBlur={completion.close}
          onClick={completion.close}
          {...completion.ariaProps}
          onPaste={onPaste}
          className="self-center px-1 py-1 outline-none placeholder:truncate pointer-fine:order-first pointer-fine:px-1.5"
        />
        {hasFormatBar && (
          <div className="min-w-0 flex-1 @max-[30rem]:order-first @max-[30rem]:basis-full">
            {parts && <parts.FormatBar textarea={textarea} />}
          </div>
        )}
        <CharactersLeft text={draft.text} />
        <EmojiButton textarea={textarea} />
        {parts && <parts.CaptureButtons {...tools} />}
        <SendButton
          canSend={canSend}
          onClick={() => {
            completion.close();
            submit();
          }}
        />
      </div>
      {threadId && mayPost && (
        <AlsoInChannel
          channel={channel}
          isOn={draft.alsoInChannel ?? false}
          onChange={(alsoInChannel) => change({ alsoInChannel })}
        />
      )}
    </div>
  );
}
