import { alertSchema, type AlertCard, type AlertPart } from '@/domain/messages/alerts';
import type { MessageView } from '@/engine/view/message-view';

export interface Field {
  label?: string;
  text: string;
  isWide: boolean;
}

export type Section =
  { role: 'title' | 'text' | 'note' | 'buttons'; text: string } | { role: 'fields'; fields: Field[] };

export interface Card extends Omit<AlertCard, 'parts'> {
  sections: Section[];
}

/** What joins the parts of a card in the text, and is not drawn. */
const SEPARATOR = /^:?\s*$/;

function sectionsOf(parts: (Pick<AlertPart, 'role'> & { text: string })[]): Section[] {
  const sections: Section[] = [];
  for (const [index, { role, text }] of parts.entries()) {
    if (role !== 'label' && role !== 'field' && role !== 'wideField') {
      sections.push({ role, text });
      continue;
    }
    const last = sections.at(-1);
    const fields = last?.role === 'fields' ? last.fields : [];
    if (fields.length === 0) sections.push({ role: 'fields', fields });
    const label = role !== 'label' && parts[index - 1]?.role === 'label' ? fields.pop()?.label : undefined;
    fields.push(
      role === 'label' ? { label: text, text: '', isWide: false } : { label, text, isWide: role === 'wideField' },
    );
  }
  return sections;
}

/** The cards, and the text around them. Undefined if the content would hide or repeat any of the text. */
export function layOut({ text, content }: Pick<MessageView, 'text' | 'content'>): (string | Card)[] | undefined {
  const cards = alertSchema.safeParse(content).data?.cards;
  if (!cards) return undefined;
  const items: (string | Card)[] = [];
  let position = 0;
  for (const { parts, ...look } of cards) {
    for (const [index, { start, end }] of parts.entries()) {
      const before = text.slice(position, start);
      if (start < position || end < start || (index > 0 && !SEPARATOR.test(before))) return undefined;
      if (index === 0) items.push(before.trim());
      position = end;
    }
    const shown = parts
      .map(({ role, start, end }) => ({ role, text: text.slice(start, end) }))
      .filter((part) => part.text);
    if (shown.length > 0) items.push({ ...look, sections: sectionsOf(shown) });
  }
  return [...items, text.slice(position).trim()].filter((item) => item !== '');
}
