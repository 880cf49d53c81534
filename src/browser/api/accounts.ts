import * as z from 'zod/mini';
import * as documents from './documents.generated';
import type { Requester } from './request';

const userSchema = z.object({ id: z.string() });
type User = z.infer<typeof userSchema>;

const signInsSchema = z.array(
  z.object({ id: z.string(), name: z.nullable(z.string()), usedAt: z.number(), current: z.boolean() }),
);
export type SignIn = z.infer<typeof signInsSchema>[number];

const invitesSchema = z.array(z.object({ id: z.string(), createdBy: z.nullable(z.string()), expiresAt: z.number() }));

const resetLinkSchema = z.object({ accountId: z.string(), name: z.string(), email: z.string() });

/** The calls that only make sense online. */
export interface AccountsApi {
  me: () => Promise<User>;
  invitation: (token: string) => Promise<{ forOwner: boolean } | null>;
  resetLink: (token: string) => Promise<z.infer<typeof resetLinkSchema> | null>;
  signUp: (input: documents.SignUpMutationVariables) => Promise<User>;
  signIn: (input: documents.SignInMutationVariables) => Promise<User>;
  resetPassword: (input: documents.ResetPasswordMutationVariables) => Promise<User>;
  enterDemo: (token: string) => Promise<User>;
  signOut: (accountId: string) => Promise<boolean>;

  changePassword: (input: documents.ChangePasswordMutationVariables) => Promise<boolean>;
  devices: () => Promise<SignIn[]>;
  apiTokens: () => Promise<SignIn[]>;
  createApiToken: (name: string) => Promise<string>;
  revokeSignIn: (id: string) => Promise<boolean>;
  setPushSubscription: (subscription: documents.PushSubscription) => Promise<boolean>;

  invites: () => Promise<z.infer<typeof invitesSchema>>;
  createInvite: () => Promise<{ token: string }>;
  revokeInvite: (id: string) => Promise<boolean>;
  setRole: (userId: string, role: string) => Promise<User>;
  setActive: (userId: string, active: boolean) => Promise<User>;
  createPasswordReset: (userId: string) => Promise<string>;
}

export function createAccountsApi(request: Requester): AccountsApi {
  return {
    me: () => request(documents.MeDocument, {}, userSchema),
    invitation: (token) =>
      request(documents.InvitationDocument, { token }, z.nullable(z.object({ forOwner: z.boolean() }))),
    resetLink: (token) => request(documents.ResetLinkDocument, { token }, z.nullable(resetLinkSchema)),
    signUp: (input) => request(documents.SignUpDocument, input, userSchema),
    signIn: (input) => request(documents.SignInDocument, input, userSchema),
    resetPassword: (input) => request(documents.ResetPasswordDocument, input, userSchema),
    enterDemo: (token) => request(documents.EnterDemoDocument, { token }, userSchema),
    signOut: (accountId) => request(documents.SignOutDocument, { accountId }, z.boolean()),

    changePassword: (input) => request(documents.ChangePasswordDocument, input, z.boolean()),
    devices: () => request(documents.DevicesDocument, {}, signInsSchema),
    apiTokens: () => request(documents.ApiTokensDocument, {}, signInsSchema),
    createApiToken: (name) => request(documents.CreateApiTokenDocument, { name }, z.string()),
    revokeSignIn: (id) => request(documents.RevokeSignInDocument, { id }, z.boolean()),
    setPushSubscription: (subscription) =>
      request(documents.SetPushSubscriptionDocument, { subscription }, z.boolean()),

    invites: () => request(documents.InvitesDocument, {}, invitesSchema),
    createInvite: () => request(documents.CreateInviteDocument, {}, z.object({ token: z.string() })),
    revokeInvite: (id) => request(documents.RevokeInviteDocument, { id }, z.boolean()),
    setRole: (userId, role) => request(documents.SetRoleDocument, { userId, role }, userSchema),
    setActive: (userId, active) => request(documents.SetActiveDocument, { userId, active }, userSchema),
    createPasswordReset: (userId) => request(documents.CreatePasswordResetDocument, { userId }, z.string()),
  };
}
