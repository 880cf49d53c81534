import type { AnswerLabel } from '@/domain/parcels/envelope';
import type { BagItem } from '@/engine/parcels/bag';
import type { Standby } from '@/engine/parcels/bag-item';

/** Where a locked account's unsent work stands, as far as the outsides of parcels tell. */
export interface Waiting {
  /** `held` ones cannot go without their author. */
  changes: { going: number; delivered: number; held: number };
  files: { going: number; held: number };
  deliveredAt: number | undefined;
  refusal: AnswerLabel['refusal'];
}

/** An answer that came by hand waits in the bag for its owner, and tells of the changes that its parcel had. */
function deliveredByHand({ byHand = {} }: Standby, items: BagItem[]): { count: number; at?: number } {
  const answers = items.flatMap(({ label }) =>
    label.kind === 'answer' && !label.refusal && byHand[label.id] ? label : [],
  );
  const counts = new Map(answers.map(({ id }) => [id, byHand[id] ?? 0]));
  return { count: [...counts.values()].reduce((sum, count) => sum + count, 0), at: answers.at(-1)?.madeAt };
}

function waitingOf({ label }: BagItem, standby: Standby, items: BagItem[]): Waiting {
  const { count, held, deliveredAt, files = { count: 0, going: 0 } } = standby;
  const refusal = label.kind === 'answer' ? label.refusal : undefined;
  const reached =
    deliveredAt === undefined ? deliveredByHand(standby, items) : { count: count - held, at: deliveredAt };
  // Any other refusal may come of a restore, which has lost what was delivered.
  const delivered = !refusal || refusal === 'revoked' ? reached.count : 0;
  const [going, goingFiles] = refusal ? [0, 0] : [count - held - delivered, files.going];
  return {
    changes: { going, delivered, held: count - going - delivered },
    files: { going: goingFiles, held: files.count - goingFiles },
    deliveredAt: reached.at,
    refusal,
  };
}

/** By account. */
export function waitingIn(items: BagItem[]): ReadonlyMap<string, Waiting> {
  return new Map(
    items.flatMap((item): [string, Waiting][] =>
      item.standby ? [[item.label.accountId, waitingOf(item, item.standby, items)]] : [],
    ),
  );
}
