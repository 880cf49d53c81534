import type { Stats } from 'node:fs';
import { armour, MAX_ARMOURED_BYTES, unarmour } from '@/domain/parcels/armour';
import type { Bytes } from '@/domain/parcels/bytes';
import { readEnvelope, type AnswerLabel } from '@/domain/parcels/envelope';
import { tooLarge, UnreadableParcel } from '@/domain/parcels/refusals';
import { MINUTE, SECOND } from '@/domain/primitives/time';
import { CodedError } from '@/domain/validation/errors';
import { isMissing } from '../files/file-store';
import { inEnglish } from '../language/wording';
import { reasonOf } from '../runtime/operator-error';
import { answerNameOf, isNamedAsParcel, mayHoldParcels, refusalNameOf } from './parcel-names';
import { showName, type SharedFolder } from './shared-folder';

/** An incomplete file is refused only once it has not changed for this long. */
const TIME_TO_FINISH_WRITING = MINUTE;
const RETRY_DELAY = 30 * SECOND;
/** Of a file that is too large, this much is read to see whether it is meant as a parcel. */
const OPENING_BYTES = 100_000;

const whyNotApplied: Record<NonNullable<AnswerLabel['refusal']>, string> = {
  'signed-out': 'Its device has to sign in again.',
  revoked: 'Its device has been signed out.',
  other: 'The answer tells its author why.',
};

export interface FolderNews {
  /** `incomplete` and `failed` are tried again. */
  outcome: 'answered' | 'refused' | 'incomplete' | 'failed';
  line: string;
}

interface Ports {
  answer: (parcel: Bytes) => Promise<Bytes>;
  tell: (news: FolderNews) => void;
  now: () => number;
}

interface Visit {
  version: string;
  /** When it is due again although it has not changed. */
  dueAt: number;
}

function isAbout(found: Bytes | UnreadableParcel, key: string): boolean {
  return found instanceof UnreadableParcel && found.phrase.key === key;
}

/** Answers the parcels in a folder. An answer is the only record that its parcel has had one. */
export class ParcelFolder {
  readonly #visits = new Map<string, Visit>();

  constructor(
    private readonly folder: SharedFolder,
    private readonly ports: Ports,
  ) {}

  /** Deals with each file that is new, has changed or is due again. It fails only if the folder cannot be listed. */
  async look(stop?: AbortSignal): Promise<void> {
    const names = new Set(await this.folder.names());
    for (const name of this.#visits.keys()) if (!names.has(name)) this.#visits.delete(name);
    for (const name of names) if (!stop?.aborted && mayHoldParcels(name)) await this.#visit(name);
  }

  async #visit(name: string): Promise<void> {
    const { now, tell } = this.ports;
    const last = this.#visits.get(name);
    const visit = { version: '', dueAt: Infinity };
    try {
      const stats = await this.folder.stat(name);
      if (!stats) return;
      visit.version = [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
      if (last?.version === visit.version && now() < last.dueAt) return;
      if (!(await this.#settle(name, stats))) visit.dueAt = now() + TIME_TO_FINISH_WRITING;
    } catch (error) {
      if (isMissing(error) && !(await this.folder.stat(name))) return;
      const reason = error instanceof CodedError ? inEnglish(error.phrase) : reasonOf(error);
      tell({ outcome: 'failed', line: `Could not answer ${showName(name)} for now: ${reason}` });
      visit.dueAt = now() + RETRY_DELAY;
    }
    this.#visits.set(name, visit);
  }

  /** Empty for a file that is not meant as a parcel. */
  async #readParcels(name: string, { size }: Stats): Promise<(Bytes | UnreadableParcel)[]> {
    const isTooLarge = size > MAX_ARMOURED_BYTES;
    const found = unarmour(await this.folder.read(name, isTooLarge ? OPENING_BYTES : MAX_ARMOURED_BYTES));
    if (found.every((each) => isAbout(each, 'refusal.notAParcel')) && !isNamedAsParcel(name)) return [];
    if (isTooLarge) return [tooLarge(MAX_ARMOURED_BYTES)];
    return found.filter((each) => each instanceof UnreadableParcel || readEnvelope(each).label.kind === 'parcel');
  }

  /** False if the file may still be being written. */
  async #settle(name: string, stats: Stats): Promise<boolean> {
    const refusals: UnreadableParcel[] = [];
    for (const found of await this.#readParcels(name, stats)) {
      const refusal = found instanceof UnreadableParcel ? found : await this.#answer(name, found);
      if (refusal) refusals.push(refusal);
    }
    // Sync tools keep a file's time of modification, but cannot set this one.
    const isFresh = Math.abs(this.ports.now() - stats.ctimeMs) < TIME_TO_FINISH_WRITING;
    if (isFresh && refusals.some((each) => isAbout(each, 'refusal.parcelCut') || isAbout(each, 'refusal.notAParcel'))) {
      const line = `Left ${showName(name)} for later: it is incomplete, and may still be being written.`;
      this.ports.tell({ outcome: 'incomplete', line });
      return false;
    }
    await this.#noteRefusals(name, [...new Set(refusals.map(({ phrase }) => inEnglish(phrase)))].join(' '));
    return true;
  }

  async #answer(name: string, parcel: Bytes): Promise<UnreadableParcel | undefined> {
    const answerName = answerNameOf(name, parcel);
    if (await this.folder.stat(answerName)) return undefined;
    let answer: Bytes;
    try {
      answer = await this.ports.answer(parcel);
    } catch (error) {
      if (error instanceof UnreadableParcel) return error;
      throw error;
    }
    await this.folder.write(answerName, armour(answer));
    const { label } = readEnvelope(answer);
    const refusal = label.kind === 'answer' && label.refusal;
    const [source, target] = [showName(name), showName(answerName)];
    this.ports.tell(
      refusal
        ? { outcome: 'refused', line: `Refused ${source} in ${target}: ${whyNotApplied[refusal]}` }
        : { outcome: 'answered', line: `Answered ${source} in ${target}` },
    );
    return undefined;
  }

  /** A note that is still true stays as it is, so that no sync tool or gateway sends it again. */
  async #noteRefusals(name: string, reasons: string): Promise<void> {
    const noteName = refusalNameOf(name);
    const hasNote = await this.folder.stat(noteName);
    if (!reasons) return hasNote && this.folder.remove(noteName);
    const note = `Waypost could not open a parcel in ${showName(name)}, and has delivered nothing of that parcel.\n${reasons}\n`;
    if (hasNote && (await this.folder.read(noteName, OPENING_BYTES)).toString() === note) return;
    await this.folder.write(noteName, note);
    this.ports.tell({ outcome: 'refused', line: `Refused ${showName(name)}: ${reasons}` });
  }
}
