import type { Phrase } from '@/domain/language/phrase';
import { parcelAnswerSchema, type ParcelAnswer } from '@/domain/parcels/contents';
import type { Envelope } from '@/domain/parcels/envelope';
import { UnreadableParcel } from '@/domain/parcels/refusals';
import { openAnswer } from '@/domain/parcels/sealing';
import type { OperationResult } from '@/domain/protocol/operations';
import { isDelivery, isUnanswered, uploadIdOf } from '../outbox/entry';
import { keepSentFiles } from '../outbox/message-files';
import { readEntries, saveProgress } from '../outbox/table';
import { readDeviceKey, saveDeviceKey } from '../store/device-key';
import { readSyncState } from '../store/meta';
import type { Receipt } from '../store/schema';
import type { Store } from '../store/store';
import type { Transaction } from '../store/transaction';
import { noteCarriedCommit } from '../sync/storing/commits';
import { recordRevocation } from '../sync/storing/revocation';
import { settleAgainstStore, settleResults } from '../sync/storing/settle';
import { startOver } from '../sync/storing/store-answers';
import { fingerprintOf } from './fingerprint';
import { countForYou, countLeftOut, noteLeftOut, storeNews, type ForYou } from './news';
import { countChanges } from './sealing';

interface Delivered {
  kind: 'opened';
  /** These two count the changes that this answer has settled. */
  sent: number;
  refused: number;
  stillWaiting: number;
  /** Whether the parcel asked for news. */
  hasNews: boolean;
  newMessages: number;
  forYou: ForYou;
  /** By channel, how many new messages did not fit. */
  leftOut: [string, number][];
  /** Whether the device now has all that there was when the answer was made. */
  isComplete: boolean;
}

/** Nothing of the parcel was applied, and nothing has left the outbox. */
interface Refused {
  kind: 'refused';
  code: string;
  phrase: Phrase;
}

/** `wasKnown`: this very answer had been opened before, and has changed nothing now. */
export type OpenedAnswer = (Delivered | Refused) & { madeAt: number; wasKnown: boolean };

type Delivery = Exclude<ParcelAnswer, { refusal: unknown }>;

/** What has not been settled is on its way no longer, unless a later parcel has it too and may fare better. */
async function endHandOver(transaction: Transaction, { madeAt }: Receipt, answer: ParcelAnswer): Promise<void> {
  const endsAll =
    'refusal' in answer && ['UNAUTHENTICATED', 'ACCESS_REVOKED', 'HISTORY_LOST'].includes(answer.refusal.code);
  for (const entry of await readEntries(transaction))
    if (endsAll ? entry.parcelledAt : entry.parcelledAt === madeAt)
      saveProgress(transaction, { ...entry, parcelledAt: undefined });
}

async function settle(
  transaction: Transaction,
  results: OperationResult[],
): Promise<Pick<Delivered, 'sent' | 'refused'>> {
  const outcomes = new Map(results.map(({ id, outcome }) => [id, outcome]));
  const answered = (await readEntries(transaction)).filter((entry) => isUnanswered(entry) && outcomes.has(entry.id));
  await settleResults(transaction, answered, results);
  // These have no need of an upload, however long the news of their messages takes.
  const delivered = answered.filter(isDelivery).filter(({ id }) => outcomes.get(id) === 'APPLIED');
  await keepSentFiles(transaction, delivered.map(uploadIdOf));
  const count = (...wanted: OperationResult['outcome'][]): number =>
    countChanges(answered.filter(({ id }) => wanted.some((outcome) => outcomes.get(id) === outcome)));
  return { sent: count('APPLIED'), refused: count('REFUSED', 'CONFLICT') };
}

async function believe(
  transaction: Transaction,
  { commitIds, pull }: Receipt,
  { head, results, news }: Delivery,
): Promise<Pick<Delivered, 'sent' | 'refused' | 'newMessages' | 'forYou'>> {
  if (results.length > 0 || news) await noteCarriedCommit(transaction, head, commitIds);
  const settled = await settle(transaction, results);
  const arrived = pull && news ? await storeNews(transaction, pull, { head, results }, news) : [];
  await settleAgainstStore(transaction, [], (await readSyncState(transaction)).cursor);
  return { ...settled, newMessages: arrived.length, forYou: countForYou(arrived, transaction.environment.accountId) };
}

async function describe(transaction: Transaction, { pull }: Receipt, { head, news }: Delivery): Promise<Delivered> {
  const [{ cursor }, entries, channels] = await Promise.all([
    readSyncState(transaction),
    readEntries(transaction),
    transaction.values('channels'),
  ]);
  const isComplete = cursor !== null && cursor >= head.seq && channels.every(({ hasSnapshot }) => hasSnapshot);
  const stillWaiting = countChanges(entries.filter(isUnanswered));
  const leftOut = news && !isComplete ? await countLeftOut(transaction, head, news) : [];
  const unchanged = { sent: 0, refused: 0, newMessages: 0, forYou: { orders: 0, mentions: 0, direct: 0 } };
  return { kind: 'opened', ...unchanged, hasNews: pull !== undefined, stillWaiting, leftOut, isComplete };
}

async function heed(transaction: Transaction, code: string): Promise<void> {
  if (code === 'ACCESS_REVOKED') return recordRevocation(transaction);
  if (code === 'HISTORY_LOST') return startOver(transaction);
  const key = code === 'UNAUTHENTICATED' && (await readDeviceKey(transaction));
  if (key) saveDeviceKey(transaction, { ...key, state: 'refused' });
}

async function storeAnswer(
  transaction: Transaction,
  { label, payload }: Envelope,
  answer: ParcelAnswer,
): Promise<OpenedAnswer> {
  const [receipt, key, { era }] = await Promise.all([
    transaction.get('receipts', label.id),
    readDeviceKey(transaction),
    readSyncState(transaction),
  ]);
  if (!receipt || receipt.keyId !== key?.keyId) throw new UnreadableParcel('parcel.earlierSignIn');
  const fingerprint = fingerprintOf(payload);
  const wasKnown = receipt.answers.includes(fingerprint);
  const isRevoked = 'refusal' in answer && answer.refusal.code === 'ACCESS_REVOKED';
  if (receipt.era !== era && !isRevoked) throw new UnreadableParcel('parcel.earlierHistory');

  if (!wasKnown) {
    const newsAt = 'news' in answer && answer.news ? Math.max(answer.head.seq, receipt.newsAt ?? 0) : receipt.newsAt;
    // A standby parcel is answered again and again, and only its newest answer is kept.
    const answers = [...(receipt.standby ? [] : receipt.answers), fingerprint];
    transaction.put('receipts', receipt.id, { ...receipt, answers, newsAt });
    await endHandOver(transaction, receipt, answer);
  }
  const about = { madeAt: label.madeAt, wasKnown };
  if ('refusal' in answer) {
    const { code, key = 'parcel.notAccepted', values } = answer.refusal;
    if (!wasKnown) await heed(transaction, code);
    return { ...about, kind: 'refused', code, phrase: { key, values } };
  }
  const changed = wasKnown ? {} : await believe(transaction, receipt, answer);
  const described = await describe(transaction, receipt, answer);
  if (answer.news && !wasKnown) await noteLeftOut(transaction, answer.head, described.leftOut);
  return { ...about, ...described, ...changed };
}

/** Answers come late, twice and in any order. One that cannot be believed throws, and changes nothing. */
export async function takeAnswer(store: Store, envelope: Envelope, { answerKey }: Receipt): Promise<OpenedAnswer> {
  const answer = parcelAnswerSchema.safeParse(await openAnswer(envelope, answerKey)).data;
  // Only the server can have sealed it.
  if (!answer) throw new UnreadableParcel('refusal.parcelNewer');
  return store.writeDurably((transaction) => storeAnswer(transaction, envelope, answer));
}
