import type { Attachment } from '@/domain/files';

const SUMMARY_CHARACTERS = 160;

/** One line that stands for a message, in a quote or a list. */
export function summaryOf({ text, attachments }: { text: string; attachments: Attachment[] }): string {
  return (text || attachments.map(({ name }) => name).join(', ')).slice(0, SUMMARY_CHARACTERS);
}
