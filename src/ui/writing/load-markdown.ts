import { Observable } from '@/engine/observable';
import type { renderMarkdown } from './markdown';

export const markdownRenderer = new Observable<typeof renderMarkdown | null>(null);

export function mayHoldMarkup(text: string): boolean {
  return /[*_~`[]|:\/\/|^\s*([>+-]|\d+[.)])/m.test(text);
}

/** The parser is as large as the rest of the first screen, and most messages do not need it. */
export async function loadMarkdown(): Promise<void> {
  markdownRenderer.set((await import('./markdown')).renderMarkdown);
}
