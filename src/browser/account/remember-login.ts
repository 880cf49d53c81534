import { loadRegistry, saveRegistry } from './registry-copy';
import type { Session } from './session';

/** The sign-in screen offers the login that was last used here, so it has to follow a change. */
export async function rememberLogin(session: Session, email: string): Promise<void> {
  const registry = await loadRegistry();
  const state = session.state.get();
  if (state.kind !== 'ready' || (!state.locks && registry.account?.id !== state.account.id)) return;
  const account = { ...state.account, email };
  session.state.set({ ...state, account });
  await (state.locks?.rememberLogin(email) ?? saveRegistry({ ...registry, account }));
}
