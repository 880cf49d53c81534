import { diffWords, splitWords, type Hunk } from './word-diff';

function isInsertion(hunk: Hunk): boolean {
  return hunk.start === hunk.end;
}

function overlaps(first: Hunk, second: Hunk): boolean {
  return second.start < first.end || (isInsertion(first) && isInsertion(second) && first.start === second.start);
}

/** Two hunks on the same words agree if they are the same change, or both add to the end. */
function combine(remote: Hunk, local: Hunk, baseLength: number): Hunk | null {
  if (remote.start !== local.start || remote.end !== local.end) return null;
  if (remote.text === local.text) return remote;
  if (remote.start !== baseLength) return null;
  const [shorter, longer] = remote.text.length < local.text.length ? [remote, local] : [local, remote];
  const longerWords = splitWords(longer.text);
  const continuesShorter = splitWords(shorter.text).every((word, index) => word === longerWords[index]);
  return continuesShorter ? longer : { ...remote, text: remote.text + local.text };
}

/** Three-way merge by word. Returns null where both sides changed the same words differently. */
export function mergeText(base: string, local: string, remote: string): string | null {
  if (local === remote || local === base) return remote;
  if (remote === base) return local;

  const words = splitWords(base);
  // The sort is stable, so at the same place the remote hunk comes first.
  const hunks = [...diffWords(words, splitWords(remote)), ...diffWords(words, splitWords(local))].sort(
    (first, second) => first.start - second.start || first.end - second.end,
  );

  const agreed: Hunk[] = [];
  for (const hunk of hunks) {
    const previous = agreed.at(-1);
    if (previous && overlaps(previous, hunk)) {
      const combined = combine(previous, hunk, words.length);
      if (!combined) return null;
      agreed[agreed.length - 1] = combined;
    } else {
      agreed.push(hunk);
    }
  }

  let merged = '';
  let index = 0;
  for (const hunk of agreed) {
    merged += words.slice(index, hunk.start).join('') + hunk.text;
    index = hunk.end;
  }
  return merged + words.slice(index).join('');
}
