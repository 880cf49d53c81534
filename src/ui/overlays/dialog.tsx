import * as Radix from '@radix-ui/react-dialog';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../kit/button';
import { hasFinePointer } from '../kit/focus';
import { isMessageEditor } from '../kit/text-fields';
import { t } from '../language/translate';
import { closeOverlay } from './overlay-host';

const frames = {
  narrow: 'md:m-auto md:max-w-md md:rounded-2xl',
  wide: 'md:m-auto md:max-w-2xl md:rounded-2xl',
  side: 'md:ms-auto md:h-full md:max-h-none md:max-w-md md:rounded-none',
};

interface DialogProps {
  title: ReactNode;
  description?: ReactNode;
  frame?: keyof typeof frames;
  footer?: ReactNode;
  testId?: string;
  children?: ReactNode;
}

/**
 * A sheet from the bottom on a phone. Focus starts on the element marked `data-autofocus`, else on the dialog.
 * By touch that raises the keyboard, so there it takes `data-autofocus="always"`.
 */
export function Dialog({ title, description, frame = 'narrow', footer, testId, children }: DialogProps): ReactNode {
  return (
    <Radix.Root open onOpenChange={closeOverlay}>
      <Radix.Portal>
        <Radix.Overlay className="visible-area z-40 flex items-end bg-black/45">
          <Radix.Content
            data-testid={testId}
            {...(!description && { 'aria-describedby': undefined })}
            onOpenAutoFocus={(event) => {
              event.preventDefault();
              const content = event.target as HTMLElement;
              (
                content.querySelector<HTMLElement>(hasFinePointer() ? '[data-autofocus]' : '[data-autofocus=always]') ??
                content
              ).focus();
            }}
            // An editor inside has its own use for Escape.
            onEscapeKeyDown={(event) => isMessageEditor(event.target) && event.preventDefault()}
            onCloseAutoFocus={(event) => event.preventDefault()}
            className={`flex max-h-[92%] w-full animate-appear flex-col rounded-t-2xl border bg-raised pb-[env(safe-area-inset-bottom)] shadow-float outline-none ${frames[frame]}`}
          >
            <div className="flex items-start gap-3 ps-5 pe-3 pt-4 pb-3">
              <div className="min-w-0 flex-1">
                <Radix.Title className="text-lg font-semibold wrap-anywhere">{title}</Radix.Title>
                {description && (
                  <Radix.Description className="mt-1 text-sm text-ink-soft">{description}</Radix.Description>
                )}
              </div>
              <IconButton icon={X} label={t('action.close')} className="pointer-coarse:-my-2" onClick={closeOverlay} />
            </div>
            {children && (
              <div className="flex min-h-0 flex-1 flex-col gap-4 overflow-y-auto px-5 pt-1 pb-5 *:shrink-0">
                {children}
              </div>
            )}
            {footer && (
              <div className="flex flex-wrap justify-end gap-2 border-t px-5 py-3 max-sm:has-[>:nth-child(3)]:grid max-sm:has-[>:nth-child(3)]:*:m-0">
                {footer}
              </div>
            )}
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}
