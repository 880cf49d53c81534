// A gram is a hash of a few neighbouring characters within a word. Every gram of a part of a word is a gram of the
// whole, whatever the script. The index stores them, so a change here needs a migration that empties it.

/** A gram ends once its characters weigh this much: five letters, two Chinese or Japanese characters, or one emoji. */
const FULL_WEIGHT = 5;
const HEAVY = { from: 0x2e80, weight: 3 };

// Few enough that many runs of characters share each gram, and enough that those in use seldom do.
const GRAM_BITS = 24;

// Each one costs the index a list to read, and further ones rule out little.
const MAX_GRAMS_OF_A_SEARCH = 16;

/** One round of FNV-1a, with a shift that lets the high bits reach the low ones. */
function mix(hash: number, code: number): number {
  const mixed = Math.imul(hash ^ code, 0x01000193);
  return mixed ^ (mixed >>> 15);
}

function hashOf(text: string, start = 0x811c9dc5): number {
  let hash = start;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}

function toGram(hash: number): number {
  return Math.imul(hash, 0x9e3779b1) >>> (32 - GRAM_BITS);
}

/** Each workspace has grams of its own, so a word that is common in one costs the others nothing. */
export class Grams {
  readonly #seed: number;

  constructor(workspaceId: string) {
    this.#seed = hashOf(workspaceId);
  }

  /** Stands in for all grams of a block that has too many. It lies above the others, so none can equal it. */
  get wildcard(): number {
    return 2 ** GRAM_BITS + toGram(this.#seed);
  }

  ofChannel(channelId: string): number {
    return toGram(hashOf(` ${channelId}`, this.#seed));
  }

  /** Those of every length. Null if there are more than `most`. */
  ofTexts(foldedTexts: string[], most: number): number[] | null {
    const grams = new Set<number>();
    const add = (gram: number): unknown => grams.add(gram);
    for (const word of new Set(foldedTexts.join(' ').split(/\s+/)))
      for (let start = 0; start < word.length; start++) {
        this.#walk(word, start, add);
        if (grams.size > most) return null;
      }
    return [...grams];
  }

  /** Some of the longest, spread over all the terms. A text that holds the terms has every one. */
  ofTerms(terms: string[]): number[] {
    const grams = new Set<number>();
    for (const word of terms.flatMap((term) => term.split(' ')))
      for (let start = 0, end = 0; end < word.length; start++) {
        let longest = 0;
        end = this.#walk(word, start, (gram) => (longest = gram));
        grams.add(longest);
      }
    const stride = Math.ceil(grams.size / MAX_GRAMS_OF_A_SEARCH);
    return [...grams].filter((_, index) => index % stride === 0);
  }

  /** Visits the grams that begin at `start`, shortest first, and returns where the longest ends. */
  #walk(word: string, start: number, visit: (gram: number) => unknown): number {
    let end = start;
    for (let hash = this.#seed, weight = 0; end < word.length && weight < FULL_WEIGHT; end++) {
      const code = word.charCodeAt(end);
      weight += code >= HEAVY.from ? HEAVY.weight : 1;
      hash = mix(hash, code);
      visit(toGram(hash));
    }
    return end;
  }
}
