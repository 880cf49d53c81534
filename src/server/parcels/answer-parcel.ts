import type { Bytes } from '@/domain/parcels/bytes';
import type { AnswerLabel } from '@/domain/parcels/envelope';
import { UnreadableParcel } from '@/domain/parcels/refusals';
import { sealAnswer } from '@/domain/parcels/sealing';
import type { OperationResult } from '@/domain/protocol/operations';
import { packResults } from '@/domain/protocol/packed-batch';
import { packRows } from '@/domain/rows/packed-rows';
import { CodedError, type ErrorCode } from '@/domain/validation/errors';
import type { Session } from '../accounts/sessions';
import type { FileServices } from '../files/file-services';
import { inEnglish } from '../language/wording';
import { isDeactivated } from '../people/people';
import { RateLimitError } from '../runtime/rate-limits';
import { receive, type Arrival } from './arrival';
import { deliver, type Delivery } from './deliver';
import { FittedNews, type NewsAtHead } from './fitted-news';

/** Enough for a full parcel that was applied. Only refusals, and conflicts with their texts, can come to more. */
const MAX_BYTES_OF_RESULTS = 600_000;

const REFUSAL_LABELS: Partial<Record<ErrorCode, AnswerLabel['refusal']>> = {
  UNAUTHENTICATED: 'signed-out',
  ACCESS_REVOKED: 'revoked',
};

type Seal = (json: unknown, refusal?: AnswerLabel['refusal']) => Promise<Bytes>;

/** As for a sync request, a deactivated account is told so even if its sign-in is gone. */
async function requireLiveSession({ db }: FileServices, { label, session }: Arrival): Promise<Session> {
  if (await isDeactivated(db, label.accountId)) throw new CodedError('ACCESS_REVOKED', 'refusal.deactivated');
  if (session?.revoked) throw new CodedError('ACCESS_REVOKED', 'refusal.deviceRevoked');
  if (!session) throw new CodedError('UNAUTHENTICATED', 'refusal.parcelSignedOut');
  return session;
}

/** The entries of the rest stay in their outbox, and the next answer begins with them. */
function packLeadingResults(results: OperationResult[]): unknown[] {
  let room = MAX_BYTES_OF_RESULTS;
  return packResults(results).filter((result) => (room -= Buffer.byteLength(JSON.stringify(result))) >= 0);
}

async function sealDelivery(services: FileServices, session: Session, delivery: Delivery, seal: Seal): Promise<Bytes> {
  const { request, pull } = delivery;
  const results = packLeadingResults(delivery.results);
  const withoutNews = await seal({ head: delivery.head, results });
  if (!pull) return withoutNews;
  const sealWith = ({ head, ...news }: NewsAtHead): Promise<Bytes> =>
    seal({ head, results, news: { ...news, rows: packRows(news.rows) } });
  try {
    return await new FittedNews(services, session, request, pull).seal(sealWith, withoutNews.length);
  } catch (error) {
    // The cursor is too old for the feed. The results still have to reach their author.
    if (error instanceof CodedError) return withoutNews;
    throw error;
  }
}

/**
 * Applies a parcel and returns its sealed answer, which may be a refusal (G15). It throws UnreadableParcel for one that
 * can never be answered, and RateLimitError for one that has to come again.
 */
export async function answerParcel(services: FileServices, bytes: Bytes): Promise<Bytes> {
  const arrival = await receive(services, bytes);
  const seal: Seal = (json, refusal) =>
    sealAnswer({ ...arrival.label, kind: 'answer', madeAt: services.now(), refusal }, json, arrival.answerKey);
  try {
    const session = await requireLiveSession(services, arrival);
    return await sealDelivery(services, session, await deliver(services, arrival, session), seal);
  } catch (error) {
    if (!(error instanceof CodedError) || error instanceof UnreadableParcel || error instanceof RateLimitError)
      throw error;
    const refusal = { code: error.code, message: inEnglish(error.phrase), ...error.phrase };
    return seal({ refusal }, REFUSAL_LABELS[error.code] ?? 'other');
  }
}
