import type { ReactNode } from 'react';
import { Field, Form } from '../kit/form';
import { t } from '../language/translate';
import { Dialog } from './dialog';
import { closeOverlay } from './overlay-host';
import { keepTypingWhile } from './typing-while-saving';

interface PromptDialogProps {
  title: string;
  label: string;
  initial?: string;
  submitLabel?: string;
  /** May return the next step, to be taken once the dialog has closed. */
  onSubmit: (text: string) => Promise<void | (() => void)>;
}

/** Asks for one line of text. */
export function PromptDialog({
  label,
  initial,
  submitLabel = t('action.save'),
  onSubmit,
  ...props
}: PromptDialogProps): ReactNode {
  const submit = async (valueOf: (field: string) => string): Promise<void> => {
    await keepTypingWhile(onSubmit(valueOf('text')), (next) => {
      closeOverlay();
      if (next) next();
    });
  };
  return (
    <Dialog {...props}>
      <Form onSubmit={submit} submitLabel={submitLabel}>
        <Field label={label} name="text" data-autofocus="always" autoComplete="off" defaultValue={initial} />
      </Form>
    </Dialog>
  );
}
