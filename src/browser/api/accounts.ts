import * as z from 'zod/mini';
import * as documents from './documents.generated';
import { request } from './request';

const userSchema = z.object({ id: z.string() });

const signInsSchema = z.array(
  z.object({ id: z.string(), name: z.nullable(z.string()), usedAt: z.number(), current: z.boolean() }),
);
export type SignIn = z.infer<typeof signInsSchema>[number];

const invitesSchema = z.array(z.object({ id: z.string(), createdBy: z.nullable(z.string()), expiresAt: z.number() }));

const resetLinkSchema = z.object({ accountId: z.string(), name: z.string(), email: z.string() });

/** The calls that only make sense online. */
export const accounts = {
  me: () => request(documents.MeDocument, {}, userSchema),
  invitation: (token: string) =>
    request(documents.InvitationDocument, { token }, z.nullable(z.object({ forOwner: z.boolean() }))),
  resetLink: (token: string) => request(documents.ResetLinkDocument, { token }, z.nullable(resetLinkSchema)),
  signUp: (input: documents.SignUpMutationVariables) => request(documents.SignUpDocument, input, userSchema),
  signIn: (input: documents.SignInMutationVariables) => request(documents.SignInDocument, input, userSchema),
  resetPassword: (input: documents.ResetPasswordMutationVariables) =>
    request(documents.ResetPasswordDocument, input, userSchema),
  enterDemo: (token: string) => request(documents.EnterDemoDocument, { token }, userSchema),
  signOut: (accountId: string) => request(documents.SignOutDocument, { accountId }, z.boolean()),

  changePassword: (input: documents.ChangePasswordMutationVariables) =>
    request(documents.ChangePasswordDocument, input, z.boolean()),
  devices: () => request(documents.DevicesDocument, {}, signInsSchema),
  apiTokens: () => request(documents.ApiTokensDocument, {}, signInsSchema),
  createApiToken: (name: string) => request(documents.CreateApiTokenDocument, { name }, z.string()),
  revokeSignIn: (id: string) => request(documents.RevokeSignInDocument, { id }, z.boolean()),
  setPushSubscription: (subscription: documents.PushSubscription) =>
    request(documents.SetPushSubscriptionDocument, { subscription }, z.boolean()),

  invites: () => request(documents.InvitesDocument, {}, invitesSchema),
  createInvite: () => request(documents.CreateInviteDocument, {}, z.object({ token: z.string() })),
  revokeInvite: (id: string) => request(documents.RevokeInviteDocument, { id }, z.boolean()),
  setRole: (userId: string, role: string) => request(documents.SetRoleDocument, { userId, role }, userSchema),
  setActive: (userId: string, active: boolean) => request(documents.SetActiveDocument, { userId, active }, userSchema),
  createPasswordReset: (userId: string) => request(documents.CreatePasswordResetDocument, { userId }, z.string()),
};
export type AccountsApi = typeof accounts;
