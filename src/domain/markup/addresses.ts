// What cannot be part of an address: spaces, controls, quotes, and the punctuation of scripts without spaces.
const ENDS_A_PATH =
  /[^!-~\u00a1-\uffff]|[\s<>"`«»“”„\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069、。「」『』【】（），：；！？]/;
const BRACKETS = ['()', '[]', '{}'];

/** Where the scheme and host that begin at `start` end. A function, since Unicode's tables are slow to load. */
function endOfHost(text: string, start: number): number | undefined {
  const host =
    /(?:https?:\/\/(?:[\w.%+:-]{1,200}@)?|mailto:[\w.%+-]{1,64}@)(?:\[[\da-f:.]{2,45}\]|[\p{L}\p{N}][\p{L}\p{N}\p{M}_.-]*)(?::\d{1,5})?/iuy;
  host.lastIndex = start;
  return host.test(text) ? host.lastIndex : undefined;
}

/** Where the address that begins at `start` ends, with any punctuation at its end. Its own brackets come in pairs. */
export function endOfAddress(text: string, start: number): number | undefined {
  let end = endOfHost(text, start);
  if (end === undefined || !/[/?#]/.test(text.charAt(end))) return end;
  const open = BRACKETS.map(() => 0);
  for (; end < text.length; end++) {
    const character = text.charAt(end);
    if (ENDS_A_PATH.test(character)) break;
    const kind = BRACKETS.findIndex((pair) => pair.includes(character));
    if (kind < 0) continue;
    const depth = (open[kind] ?? 0) + (BRACKETS[kind]?.startsWith(character) ? 1 : -1);
    if (depth < 0) break;
    open[kind] = depth;
  }
  return end;
}

/** Without the punctuation of the sentence around it, and without the markers that close `openMarkers`. */
export function trimAddress(address: string, openMarkers: string): string {
  let end = address.length;
  for (let open = openMarkers; end > 0; end--) {
    const last = address.charAt(end - 1);
    if (open.includes(last)) open = open.replace(last, '');
    else if (!".,;:!?'’…،؟।".includes(last)) break;
  }
  return address.slice(0, end);
}
