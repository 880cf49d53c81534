import { createHash, randomUUID } from 'node:crypto';

const TEXT_BYTES = 120;
const WORDS = `the a of to and in is for on with that this we you it at from by are was will can have not our
  bridge convoy depot survey signal ferry harbour ridge valley camp road river tower supply water fuel radio team
  arrives leaves waits needs found checked repaired loaded closed opened moved reports expects confirms delayed
  today tomorrow tonight morning early late north south east west second third spare heavy clear ready`.split(/\s+/);

/** The same 120 bytes of words for Waypost and for every peer. They begin with the message's number. */
function textOf(index: number): string {
  const words = Array.from(createHash('sha512').update(String(index)).digest(), (byte) => WORDS[byte % WORDS.length]);
  return `No${index} ${words.join(' ')}`.slice(0, TEXT_BYTES - 1).trimEnd() + '.';
}

export function textsOf(count: number, first = 0): string[] {
  return Array.from({ length: count }, (_, index) => textOf(first + index));
}

/** As little as a peer needs to hold about a message. */
export function peerMessagesOf(count: number) {
  const [channelId, authorId] = [randomUUID(), randomUUID()];
  return textsOf(count).map((text, index) => ({
    id: randomUUID(),
    position: index + 1,
    channelId,
    authorId,
    text,
    writtenAt: Date.now(),
  }));
}

export type PeerMessage = ReturnType<typeof peerMessagesOf>[number];
