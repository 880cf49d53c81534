import { cleanText } from '@/domain/text/clean';

// Slack's shapes vary with their age and their sender. A field of the wrong type counts as absent, and the rest is kept.

export type Fields = Partial<Record<string, unknown>>;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function fieldsOf(value: unknown): Fields {
  return isFields(value) ? value : {};
}

export function listOf(value: unknown): Fields[] {
  return Array.isArray(value) ? value.filter(isFields) : [];
}

/** Tools also give a field's value as a number or a flag. */
export function textOf(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  return typeof value === 'string' ? cleanText(value).replace(/\r\n?/g, '\n') : '';
}
