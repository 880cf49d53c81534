import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Bytes } from './bytes';

// How bytes cross from a screen to a camera. It is a released format. The bytes are cut into equal blocks, and each
// frame is the XOR of some of them, so nearly any frame stands in for one that was missed.
//
// A frame is decimal digits, which a QR code packs with least waste: 8780 ("WP"), the version (1 digit), the first four
// bytes of the whole's SHA-256 (10), its length (6), the number of blocks (3), the frame's number (4), and the XOR.

const MAGIC = '8780';
const VERSION = 1;
const FRAME = new RegExp(`^${MAGIC}${VERSION}(\\d{10})(\\d{6})(\\d{3})(\\d{4})(\\d{3,7089})$`);
/** A bar code's number may begin in the same way, but is shorter. */
const NEWER_FRAME = new RegExp(`^${MAGIC}[${VERSION + 1}-9]\\d{20}`);
const FRAMES_IN_LOOP = 10_000;
/** One for each bit of the hash that picks them. */
const MAX_BLOCKS = 256;
/** How many unfinished wholes a collector keeps, for a camera that sees several screens. */
const MAX_WHOLES = 4;

/** More would take too long to hold two phones still for. */
export const MAX_SCREEN_BYTES = 30_000;
/** In ms. Under three changes a second is safe for people whom flashing harms, and outlasts a slow camera's exposure. */
export const FRAME_TIME = 350;
/** The most that one frame carries. These fill QR codes of 65 and 49 squares a side. */
export const BLOCK_BYTES = { usual: 275, simple: 135 };

interface Whole {
  digest: number;
  length: number;
  blocks: number;
}

/** `picks` has a bit for each block that is in `sum`. */
interface Mix {
  picks: bigint;
  sum: bigint;
}

export type Sighting =
  { kind: 'foreign' | 'newer' } | { kind: 'part'; found: number; needed: number } | { kind: 'whole'; bytes: Bytes };

function toNumber(bytes: Uint8Array): bigint {
  return BigInt(`0x${bytesToHex(bytes)}`);
}

function digits(value: number | bigint, width: number): string {
  return String(value).padStart(width, '0');
}

function digestOf(bytes: Bytes): number {
  return Number(toNumber(sha256(bytes).subarray(0, 4)));
}

function blockBytesOf({ length, blocks }: Whole): number {
  return Math.ceil(length / blocks);
}

/** How many digits that many bytes take. */
function widthOf(size: number): number {
  return Math.ceil(size * Math.log10(256));
}

/** The blocks take turns at being picked for certain, so that no frame is empty. */
function picksOf(frame: number, blocks: number): bigint {
  return BigInt.asUintN(blocks, toNumber(sha256(utf8ToBytes(String(frame))))) | (1n << BigInt(frame % blocks));
}

function has(picks: bigint, block: number): boolean {
  return ((picks >> BigInt(block)) & 1n) === 1n;
}

/** How long a camera takes that misses nothing. About two frames bring nothing new. */
export function secondsOnScreen(length: number, blockBytes: number = BLOCK_BYTES.usual): number {
  return Math.ceil(((Math.ceil(length / blockBytes) + 2) * FRAME_TIME) / 1_000);
}

/** Gives the text to show at each step of the loop. All are of one length, so the code keeps its size. */
export function framesOf(bytes: Bytes, blockBytes: number = BLOCK_BYTES.usual): (step: number) => string {
  const whole = { digest: digestOf(bytes), length: bytes.length, blocks: Math.ceil(bytes.length / blockBytes) };
  if (whole.blocks < 1 || whole.blocks > MAX_BLOCKS) throw new RangeError('These bytes do not fit in frames.');
  const size = blockBytesOf(whole);
  const padded = new Uint8Array(size * whole.blocks);
  padded.set(bytes);
  const blocks = Array.from({ length: whole.blocks }, (_, at) => toNumber(padded.subarray(at * size, (at + 1) * size)));
  const header = `${MAGIC}${VERSION}${digits(whole.digest, 10)}${digits(whole.length, 6)}${digits(whole.blocks, 3)}`;
  return (step) => {
    const frame = step % FRAMES_IN_LOOP;
    const picks = picksOf(frame, whole.blocks);
    const sum = blocks.reduce((total, block, at) => (has(picks, at) ? total ^ block : total), 0n);
    return header + digits(frame, 4) + digits(sum, widthOf(size));
  };
}

function readFrame(text: string): { whole: Whole; mix: Mix } | 'foreign' | 'newer' {
  const fields = FRAME.exec(text)?.slice(1);
  if (!fields) return NEWER_FRAME.test(text) ? 'newer' : 'foreign';
  const [digest = 0, length = 0, blocks = 0, frame = 0] = fields.map(Number);
  if (blocks < 1 || blocks > Math.min(length, MAX_BLOCKS)) return 'foreign';
  const whole = { digest, length, blocks };
  const [sumDigits, size] = [fields.at(-1) ?? '', blockBytesOf(whole)];
  const sum = BigInt(sumDigits);
  if (sumDigits.length !== widthOf(size) || sum >> BigInt(8 * size) !== 0n) return 'foreign';
  return { whole, mix: { picks: picksOf(frame, blocks), sum } };
}

/** Gaussian elimination: each mix is kept under the first block that it picks, or dropped if it tells nothing new. */
function addMix(mixes: Map<number, Mix>, { picks, sum }: Mix): void {
  for (let block = 0; picks !== 0n; block++) {
    if (!has(picks, block)) continue;
    const known = mixes.get(block);
    if (!known) return void mixes.set(block, { picks, sum });
    picks ^= known.picks;
    sum ^= known.sum;
  }
}

function solve(mixes: Map<number, Mix>, whole: Whole): Bytes {
  const size = blockBytesOf(whole);
  const bytes = new Uint8Array(size * whole.blocks);
  const solved = new Map<number, bigint>();
  for (const [block, mix] of [...mixes].sort(([first], [second]) => second - first)) {
    let { sum } = mix;
    for (const [other, value] of solved) if (has(mix.picks, other)) sum ^= value;
    solved.set(block, sum);
    bytes.set(hexToBytes(sum.toString(16).padStart(2 * size, '0')), block * size);
  }
  return bytes.slice(0, whole.length);
}

/** Takes the text of each code that a camera reads: in any order, repeated, or of several wholes at once. */
export function createCollector(): (text: string) => Sighting {
  const unfinished = new Map<string, Map<number, Mix>>();
  return (text) => {
    const frame = readFrame(text);
    if (typeof frame === 'string') return { kind: frame };
    const { whole, mix } = frame;
    const key = JSON.stringify(whole);
    const mixes = unfinished.get(key) ?? new Map<number, Mix>();
    unfinished.delete(key);
    addMix(mixes, mix);
    if (mixes.size === whole.blocks) {
      const bytes = solve(mixes, whole);
      if (digestOf(bytes) === whole.digest) return { kind: 'whole', bytes };
      // A frame was misread, and nothing tells which.
      mixes.clear();
    }
    unfinished.set(key, mixes);
    const [stalest] = unfinished.keys();
    if (stalest && unfinished.size > MAX_WHOLES) unfinished.delete(stalest);
    return { kind: 'part', found: mixes.size, needed: whole.blocks };
  };
}
