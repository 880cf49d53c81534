import * as z from 'zod/mini';
import { phraseFields } from '@/domain/language/phrase';
import { originsSchema } from '@/domain/workspace/origins';
import { request } from './request';
import * as documents from './documents.generated';

const userSchema = z.object({ id: z.string() });

const accountSchema = z.object({ userId: z.string(), login: z.nullable(z.string()), origins: originsSchema });
/** What admins alone are told about a person. */
export type Account = z.infer<typeof accountSchema>;

/** By the person's id. */
export async function readAccounts(): Promise<Map<string, Account>> {
  const accounts = await request(documents.LoginsDocument, {}, z.array(accountSchema));
  return new Map(accounts.map((account) => [account.userId, account]));
}

/** By the person's id. Those who never synced are left out. */
export async function readLastSyncs(): Promise<Map<string, number>> {
  const schema = z.array(z.object({ userId: z.string(), at: z.number() }));
  return new Map((await request(documents.LastSyncsDocument, {}, schema)).map(({ userId, at }) => [userId, at]));
}

const deviceSchema = z.object({ id: z.string(), name: z.nullable(z.string()), usedAt: z.number() });
export type PersonsDevice = z.infer<typeof deviceSchema>;

const refusalSchema = z.object({
  userId: z.string(),
  error: z.object({
    message: z.string(),
    key: z.catch(phraseFields.key, undefined),
    values: z.catch(phraseFields.values, undefined),
  }),
});
export type PersonRefusal = z.infer<typeof refusalSchema>;

export type PeopleAction = { action: 'DEACTIVATE' | 'REACTIVATE' | 'SIGN_OUT' } | { action: 'SET_ROLE'; role: string };

export const managing = {
  devicesOf: (userId: string) => request(documents.DevicesOfDocument, { userId }, z.array(deviceSchema)),
  signOutDevice: (userId: string, id: string) => request(documents.SignOutDeviceDocument, { userId, id }, z.boolean()),
  setLogin: (userId: string, login: string) => request(documents.SetLoginDocument, { userId, login }, z.string()),
  several: (userIds: string[], action: PeopleAction) =>
    request(documents.ManagePeopleDocument, { userIds, ...action }, z.array(refusalSchema)),
  setRole: (userId: string, role: string) => request(documents.SetRoleDocument, { userId, role }, userSchema),
  setActive: (userId: string, active: boolean) => request(documents.SetActiveDocument, { userId, active }, userSchema),
  createPasswordReset: (userId: string) => request(documents.CreatePasswordResetDocument, { userId }, z.string()),
};
