import * as z from 'zod/mini';
import { CodedError } from '@/domain/validation/errors';
import { loadApi } from '../api/lazy-client';
import { readLocal, readLocalJson, writeLocal } from '../storage/local-storage';

// Not in sessionStorage, since a provider's email or an installed app may bring the person back in another tab.
const VISIT_KEY = 'waypost.provider-visit';

const purposeSchema = z.object({
  next: z.string(),
  link: z.optional(z.partialRecord(z.enum(['invite', 'claim', 'reset']), z.string())),
});

/** Where to go afterwards, and the token of the link that is being accepted. */
export type Purpose = z.infer<typeof purposeSchema>;

const visitSchema = z.object({
  secret: z.string(),
  state: z.nullable(z.string()),
  purpose: purposeSchema,
  /** Begun by someone who was signed in, to link the provider. It can only be finished while they are open. */
  isLink: z.optional(z.boolean()),
});

export interface Return {
  query: string;
  /** Undefined if this browser did not begin it. */
  visit: z.infer<typeof visitSchema> | undefined;
}

/** Leaves the app for the provider's page. */
export async function visitProvider(purpose: Purpose, options: { password?: string; afresh?: boolean }): Promise<void> {
  const { url, secret } = await (await loadApi()).provider.begin(options);
  writeLocal(
    VISIT_KEY,
    JSON.stringify({
      secret,
      state: new URL(url).searchParams.get('state'),
      purpose,
      isLink: options.password !== undefined,
    }),
  );
  if (!readLocal(VISIT_KEY)) throw new CodedError('INTERNAL', 'provider.needsStorage');
  location.assign(url);
}

/** Undefined unless the query is a provider's answer. */
export function readReturn(query: string): Return | undefined {
  const answer = new URLSearchParams(query);
  if (!answer.has('code') && !answer.has('error')) return undefined;
  const visit = readLocalJson(VISIT_KEY, visitSchema);
  return { query, visit: visit?.state === answer.get('state') ? visit : undefined };
}

export async function finishVisit({ query, visit }: Return): Promise<{ id: string }> {
  if (!visit) throw new CodedError('BAD_USER_INPUT', 'refusal.visitSpent');
  writeLocal(VISIT_KEY, '');
  return (await loadApi()).provider.finish({ secret: visit.secret, query, ...visit.purpose.link });
}
