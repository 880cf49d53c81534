import { useEffect } from 'react';
import { pushFault } from '@/browser/alerts/push-subscription';
import { useSignedIn } from '../engine-context';
import { activeSaves } from '../files/saving';
import { clearToast } from '../kit/toast';
import { speed } from '../voice/voice-note';

function leaveNothing(): void {
  // A download that ended later would be saved in front of the next person.
  for (const save of activeSaves.get().values()) save.abort();
  clearToast();
  pushFault.set(null);
  speed.set(1);
}

/** Ends what outlives the components that began it, when the account is locked or signed out. */
export function useLeavingNothing(): void {
  const { session, engine } = useSignedIn();
  useEffect(
    () => () => {
      const state = session.state.get();
      // A change of language draws the same account anew.
      if (state.kind !== 'ready' || state.engine !== engine) leaveNothing();
    },
    [session, engine],
  );
}
