import { Camera, ListChecks, MapPin, Megaphone, Mic, Paperclip, Siren } from 'lucide-react';
import type { ReactNode, RefObject } from 'react';
import type { ComposerKey } from '@/engine/files/composer-key';
import type { Draft } from '@/engine/store/schema';
import { useEngine } from '../engine-context';
import { IconButton } from '../kit/button';
import { hasFinePointer } from '../kit/focus';
import { t } from '../language/translate';
import { Menu, MenuItem, MenuSeparator } from '../overlays/menu';
import { openOverlay } from '../overlays/overlay-host';
import { contentOfFix } from '../position/position-content';
import { PositionDialog } from '../position/position-dialog';
import { startRecording } from '../voice/recorder';
import { applyFormat } from './formats';
import { startChecklist } from './formatting';

/** What the composer's buttons and menu work on. */
export interface Tools {
  composerKey: ComposerKey;
  draft: Draft;
  isEmpty: boolean;
  hasRecording: boolean;
  /** Without that right, a thread's reply cannot be an order, which would reach the whole channel. */
  mayPost: boolean;
  mayBeUrgent: boolean;
  textarea: RefObject<HTMLTextAreaElement | null>;
  filePicker: RefObject<HTMLInputElement | null>;
  camera: RefObject<HTMLInputElement | null>;
  change: (changes: Partial<Draft>) => void;
  send: () => void;
}

/** On a phone they make way for the words, and are then in the menu. */
export function CaptureButtons({ composerKey, draft, hasRecording, camera }: Tools): ReactNode {
  const engine = useEngine();
  const className = draft.text ? 'pointer-coarse:hidden' : '';
  return (
    <>
      <IconButton
        icon={Camera}
        label={t('composer.camera')}
        className={`pointer-fine:hidden ${className}`}
        onClick={() => camera.current?.click()}
      />
      <IconButton
        icon={Mic}
        label={t('voice.record')}
        className={className}
        disabled={hasRecording}
        onClick={() => startRecording(engine, composerKey)}
      />
    </>
  );
}

export function AddMenu({ anchor, ...tools }: Tools & { anchor: DOMRect }): ReactNode {
  const { composerKey, draft, isEmpty, textarea, change } = tools;
  const engine = useEngine();
  const isTouch = !hasFinePointer();
  const locate = (): void =>
    openOverlay(() => (
      <PositionDialog
        sendsAtOnce={isEmpty}
        onPick={(fix) => {
          change({ content: contentOfFix(fix) });
          if (isEmpty) tools.send();
        }}
      />
    ));
  // Deferred, because the menu keeps the focus until it has closed.
  const write = (edit?: (field: HTMLTextAreaElement) => void): void =>
    void setTimeout(() => {
      textarea.current?.focus();
      if (textarea.current) edit?.(textarea.current);
    });
  const toggle = (flag: 'needsAcknowledgement' | 'urgent'): void => {
    change({ [flag]: !draft[flag] });
    write();
  };

  return (
    <Menu anchor={anchor} label={t('composer.add')} align="start">
      <MenuItem icon={Paperclip} onSelect={() => tools.filePicker.current?.click()}>
        {t('composer.attach')}
      </MenuItem>
      {isTouch && draft.text && (
        <MenuItem icon={Camera} onSelect={() => tools.camera.current?.click()}>
          {t('composer.camera')}
        </MenuItem>
      )}
      {isTouch && draft.text && !tools.hasRecording && (
        <MenuItem icon={Mic} onSelect={() => startRecording(engine, composerKey)}>
          {t('voice.record')}
        </MenuItem>
      )}
      <MenuItem icon={MapPin} onSelect={locate}>
        {t('position.title')}
      </MenuItem>
      <MenuItem icon={ListChecks} onSelect={() => write((field) => applyFormat(field, { toggle: startChecklist }))}>
        {t('markup.checklist')}
      </MenuItem>
      {tools.mayPost && <MenuSeparator />}
      {tools.mayPost && (
        <MenuItem
          icon={Megaphone}
          note={draft.needsAcknowledgement ? t('composer.isOn') : undefined}
          onSelect={() => toggle('needsAcknowledgement')}
        >
          {t('composer.askAcknowledgement')}
        </MenuItem>
      )}
      {tools.mayBeUrgent && (
        <MenuItem icon={Siren} note={draft.urgent ? t('composer.isOn') : undefined} onSelect={() => toggle('urgent')}>
          {t('composer.urgent')}
        </MenuItem>
      )}
    </Menu>
  );
}
