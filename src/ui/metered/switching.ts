import { readLocal, writeLocal } from '@/browser/storage/local-storage';
import { DAY } from '@/domain/primitives/time';
import type { Engine } from '@/engine/engine';

const OFFER_PAUSE = 90 * DAY;
const OFFER_ANSWERED_KEY = 'waypost.metered-offer-answered';

export function mayOfferMetered(): boolean {
  return Math.abs(Date.now() - Number(readLocal(OFFER_ANSWERED_KEY))) > OFFER_PAUSE;
}

export function pauseMeteredOffer(): void {
  writeLocal(OFFER_ANSWERED_KEY, String(Date.now()));
}

/** Metered mode brings Data saver along, and on leaving puts it back as it was. */
export function setMetered({ view, commands }: Engine, metered: boolean): Promise<void> {
  const { accountId, options } = view.get();
  const key = `waypost.${accountId}.data-saver-borrowed`;
  const dataSaver = metered || readLocal(key) === null;
  writeLocal(key, metered && !options.dataSaver ? 'yes' : '');
  // Someone who has found the switch needs no offer.
  pauseMeteredOffer();
  return commands.setOptions({ metered, dataSaver });
}
