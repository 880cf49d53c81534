import { useEffect, useState } from 'react';
import { loadApi } from '@/browser/api/lazy-client';
import { readLocalJson, writeLocal } from '@/browser/storage/local-storage';
import { SECOND } from '@/domain/primitives/time';
import { signInMethodsSchema, type SignInMethods } from '@/domain/protocol/sign-in-methods';
import { useRemote } from '../kit/use-remote';

const METHODS_KEY = 'waypost.sign-in-methods';
const RETRY_INTERVAL = 4 * SECOND;

async function askServer(resetToken: string | undefined): Promise<SignInMethods> {
  const methods = await (await loadApi()).provider.methods(resetToken);
  if (!resetToken) writeLocal(METHODS_KEY, methods.provider ? JSON.stringify(methods) : '');
  return methods;
}

/** Goes by the server's last answer until it answers again, so that no screen waits for it. */
export function useSignInMethods(resetToken?: string): SignInMethods {
  const [remembered] = useState(() => readLocalJson(METHODS_KEY, signInMethodsSchema));
  const { value, error, reload } = useRemote(() => askServer(resetToken), resetToken);
  useEffect(() => {
    const timer = error ? setTimeout(reload, RETRY_INTERVAL) : undefined;
    return () => clearTimeout(timer);
  }, [error, reload]);
  return value ?? remembered ?? { passwords: true, provider: null };
}
