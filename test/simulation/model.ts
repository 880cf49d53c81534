import type { Entry } from '@/engine/outbox/entry';
import type { SampleChannel } from '../support/history';

/** Every text and setting value is made of words that occur once in a run, so each can be traced. */
export const wordsOf = (text: unknown) => String(text).match(/\b[me]\d+\b|#\d{6}/g) ?? [];

/** What people meant, recorded as they acted. It shares no logic with the engine or the server. */
export class Model {
  sends: {
    word: string;
    channelId: string;
    device: string;
    fileCount: number;
    threadId?: string;
    mentionedId?: string;
  }[] = [];
  edits: { word: string; message: string }[] = [];
  colors: { word: string; userId: string }[] = [];
  deletions: { message: string; messageId: string }[] = [];
  /** The last intent for each device and message. A device has an emoji of its own. */
  reactions = new Map<string, { messageId: string; userId: string; emoji: string; on: boolean }>();
  /** The last intent for each pin, and each person's saved message. It is known to be the last only if one device set it. */
  flags = new Map<
    string,
    { kind: 'pin' | 'saved'; messageId: string; userId: string; on: boolean; devices: Set<string> }
  >();
  /** What each person has said of each wording of an order. */
  answers = new Map<string, Set<'seen' | 'acknowledged'>>();
  /** The last intent for each item of a checklist, as for a flag. */
  /** The messages in which an edit has run the first item into the line before. That ends its tick, even if it returns. */
  lostFirstItem = new Set<string>();
  ticks = new Map<string, { messageId: string; item: string; done: boolean; devices: Set<string> }>();
  /** Ids of pinned documents and their revisions. */
  documents = new Set<string>();
  attached = new Map<string, number>();
  /** The files that a merge has moved to another conversation's composer, once they are counted there. */
  movedFiles = new Set<string>();
  names = new Map<string, string>();
  channelIds: string[] = [];
  /** What the next import is to bring. */
  exported = { strangers: [] as string[], channels: [] as SampleChannel[] };
  marks: { userId: string; messageId: string }[] = [];
  /** By person and channel, the furthest read mark that any of their devices has made. */
  readUpTo = new Map<string, number>();

  /** Words that someone who could see them replaced, discarded, or may have deleted. */
  readonly givenUp = new Set<string>();
  /** Ids of messages or channels for which a person discarded a waiting change. */
  readonly meddledWith = new Set<string>();
  /** Messages that were seen to be in one of the states that let later ones pass (G3). */
  readonly mayBePassed = new Set<string>();
  readonly #heldOperations = new Set<string>();
  readonly #dependents = new Map<string, Map<string, Entry>>();
  #counter = 0;

  word(kind: 'm' | 'e') {
    return `${kind}${++this.#counter}`;
  }

  color() {
    return `#${String(++this.#counter).padStart(6, '0')}`;
  }

  answer({ id, wording }: { id: string; wording?: number }, userId: string, state: 'seen' | 'acknowledged') {
    const key = `${id} ${wording} ${userId}`;
    this.answers.set(key, new Set(this.answers.get(key)).add(state));
  }

  giveUp(text: unknown) {
    for (const word of wordsOf(text)) this.givenUp.add(word);
  }

  observe(entry: Entry) {
    const { id, state, dependsOn } = entry;
    for (const other of dependsOn)
      this.#dependents.set(other, (this.#dependents.get(other) ?? new Map()).set(id, entry));
    if (!['waiting', 'accepted'].includes(state) || dependsOn.some((other) => this.#heldOperations.has(other)))
      this.#hold(entry);
  }

  #hold({ id, action }: Entry) {
    if (action.kind === 'sendMessage') this.mayBePassed.add(wordsOf(action.text)[0]!);
    if (this.#heldOperations.has(id)) return;
    this.#heldOperations.add(id);
    for (const dependent of this.#dependents.get(id)?.values() ?? []) this.#hold(dependent);
  }
}
