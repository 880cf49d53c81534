import { createElement, Fragment, type ReactNode } from 'react';
import type { SentenceKey } from '@/domain/language/phrase';
import type { Sentences, TaggedSentences } from '@/domain/language/sentences.generated';
import type { Translator } from '@/domain/language/translator';
import { currentTranslator } from './current-language';

export function translator(): Translator {
  const current = currentTranslator.get();
  if (!current) throw new Error('No catalogue has loaded yet.');
  return current;
}

/** A sentence in the person's language. That can change, so call this while rendering, and keep only keys in tables. */
export function t<Key extends SentenceKey>(key: Key, ...[values]: Sentences[Key]): string {
  return translator().text({ key, values });
}

/** A sentence with tags, each of which is drawn by the function of its name. */
export function tagged<Key extends keyof TaggedSentences<ReactNode>>(
  key: Key,
  values: TaggedSentences<ReactNode>[Key],
): ReactNode {
  return createElement(Fragment, null, ...translator().parts<ReactNode>({ key, values }));
}

/** Whole sentences, one after another. */
export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
