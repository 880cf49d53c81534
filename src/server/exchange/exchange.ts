import type { ExchangeAnswer } from '@/domain/protocol/exchange';
import type { Session } from '../accounts/sessions';
import { applyOperations } from '../operations/apply-operations';
import type { CoreServices } from '../sync/core-services';
import { readAtHead } from '../sync/feed/head';
import { readNews } from './news';
import { parsePull } from './pull';

/** The whole of a sync: the batch is applied, and then what is new is read from one state of the database. */
export async function exchange(
  services: CoreServices,
  viewer: Session,
  input: { batch: unknown; pull: unknown; isLean: boolean },
): Promise<ExchangeAnswer> {
  await services.turns.next(viewer.userId);
  const pull = parsePull(input.pull);
  const { results } = await applyOperations(services, viewer, input.batch);
  await services.turns.next(viewer.userId);
  const news = await readAtHead(services.db, viewer.workspaceId, (db, head) => readNews(db, viewer, pull, head, input));
  return { ...news, results };
}
