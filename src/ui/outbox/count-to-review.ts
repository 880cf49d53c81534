import type { View } from '@/engine/view/view';
import { strandedChannelIds } from './stranded-channels';

export function countToReview(view: View): number {
  // Until the workspace has arrived, every channel is missing.
  return view.outbox.troubleCount + (view.people.size > 0 ? strandedChannelIds(view).length : 0);
}
