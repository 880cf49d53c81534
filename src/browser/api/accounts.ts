import * as z from 'zod/mini';
import { originsSchema } from '@/domain/workspace/origins';
import * as documents from './documents.generated';
import { withPass } from './pass-calls';
import { request } from './request';

const userSchema = z.object({ id: z.string() });

const signInsSchema = z.array(
  z.object({ id: z.string(), name: z.nullable(z.string()), usedAt: z.number(), current: z.boolean() }),
);
export type SignIn = z.infer<typeof signInsSchema>[number];

const welcomeSchema = z.object({ name: z.nullable(z.string()), picture: z.nullable(z.string()) });

const invitationSchema = z.object({ forOwner: z.boolean(), workspace: welcomeSchema });

const claimLinkSchema = z.object({
  name: z.string(),
  login: z.nullable(z.string()),
  job: z.nullable(z.string()),
  origins: originsSchema,
  workspace: welcomeSchema,
});

const resetLinkSchema = z.object({ accountId: z.string(), name: z.string(), email: z.string() });

const newKeySchema = z.object({ key: z.string(), uri: z.string().check(z.startsWith('otpauth:')) });
export type NewKey = z.infer<typeof newKeySchema>;

const codesSchema = z.array(z.string());
const finishedSchema = z.object({ user: userSchema, recoveryCodes: z.nullable(codesSchema) });
const secondStepSchema = z.object({ newKey: z.nullable(newKeySchema) });

const secondFactorSchema = z.object({ on: z.boolean(), recoveryCodesLeft: z.number(), needsPassword: z.boolean() });

/** The calls that only make sense online. */
export const accounts = {
  me: () => request(documents.MeDocument, {}, userSchema),
  named: () => request(documents.OwnNameDocument, {}, z.object({ id: z.string(), name: z.string() })),
  invitation: (token: string) => request(documents.InvitationDocument, { token }, z.nullable(invitationSchema)),
  claimLink: (token: string) => request(documents.ClaimLinkDocument, { token }, z.nullable(claimLinkSchema)),
  resetLink: (token: string) => request(documents.ResetLinkDocument, { token }, z.nullable(resetLinkSchema)),
  signUp: (input: documents.SignUpMutationVariables) => request(documents.SignUpDocument, input, userSchema),
  signIn: (input: documents.SignInMutationVariables) => request(documents.SignInDocument, input, userSchema),
  resetPassword: (input: documents.ResetPasswordMutationVariables) =>
    request(documents.ResetPasswordDocument, input, userSchema),
  claimAccount: (input: documents.ClaimAccountMutationVariables) =>
    request(documents.ClaimAccountDocument, input, userSchema),
  enterDemo: (token: string) => request(documents.EnterDemoDocument, { token }, userSchema),
  signOut: (accountId: string) => request(documents.SignOutDocument, { accountId }, z.boolean()),
  lockSignIn: (input: documents.LockSignInMutationVariables) =>
    request(documents.LockSignInDocument, input, z.boolean()),
  withPass,

  secondStep: () => request(documents.SecondStepDocument, {}, z.nullable(secondStepSchema)),
  finishSignIn: (code: string) => request(documents.FinishSignInDocument, { code }, finishedSchema),
  secondFactor: () => request(documents.SecondFactorDocument, {}, secondFactorSchema),
  beginSecondFactor: (input: documents.BeginSecondFactorMutationVariables) =>
    request(documents.BeginSecondFactorDocument, input, newKeySchema),
  confirmSecondFactor: (code: string) => request(documents.ConfirmSecondFactorDocument, { code }, codesSchema),
  renewRecoveryCodes: (code: string) => request(documents.RenewRecoveryCodesDocument, { code }, codesSchema),
  turnOffSecondFactor: (code: string) => request(documents.TurnOffSecondFactorDocument, { code }, z.boolean()),

  changePassword: (input: documents.ChangePasswordMutationVariables) =>
    request(documents.ChangePasswordDocument, input, z.boolean()),
  login: () => request(documents.LoginDocument, {}, z.nullable(z.string())),
  changeLogin: (input: documents.ChangeLoginMutationVariables) =>
    request(documents.ChangeLoginDocument, input, z.string()),
  devices: () => request(documents.DevicesDocument, {}, signInsSchema),
  apiTokens: () => request(documents.ApiTokensDocument, {}, signInsSchema),
  createApiToken: (name: string) => request(documents.CreateApiTokenDocument, { name }, z.string()),
  revokeSignIn: (id: string) => request(documents.RevokeSignInDocument, { id }, z.boolean()),
  setPushSubscription: (subscription: documents.PushSubscription | null) =>
    request(documents.SetPushSubscriptionDocument, { subscription }, z.boolean()),

  createInvite: (input: documents.CreateInviteMutationVariables) =>
    request(documents.CreateInviteDocument, input, z.object({ token: z.string() })),
};
export type AccountsApi = typeof accounts;
