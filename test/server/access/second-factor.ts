import { ADMIN, ANY_ADMIN, EVERYONE, gql, reaches, SIGNED_IN, type Rows } from './setting';

export const secondFactorRows: Rows = {
  'Query.secondStep': [EVERYONE, gql(() => '{ answer: __typename secondStep { newKey { key } } }')],
  'Query.secondFactor': [SIGNED_IN, gql(() => '{ secondFactor { on } }')],
  'Query.hasSecondFactor': [
    ADMIN,
    async (caller, { target }) => (await caller.call(`{ hasSecondFactor(userId: "${target}") }`)) === false,
  ],
  'Query.secondFactorCoverage': [ANY_ADMIN, gql(() => '{ secondFactorCoverage { without } }')],
  'Mutation.finishSignIn': [EVERYONE, reaches('mutation { finishSignIn(code: "") { recoveryCodes } }')],
  'Mutation.beginSecondFactor': [SIGNED_IN, reaches('mutation { beginSecondFactor { key } }')],
  'Mutation.confirmSecondFactor': [SIGNED_IN, reaches('mutation { confirmSecondFactor(code: "") }')],
  'Mutation.renewRecoveryCodes': [SIGNED_IN, reaches('mutation { renewRecoveryCodes(code: "") }')],
  'Mutation.turnOffSecondFactor': [SIGNED_IN, reaches('mutation { turnOffSecondFactor(code: "") }')],
  // Only this caller is an owner, of a workspace of their own.
  'Mutation.setRequiresSecondFactor': [
    ['otherWorkspace'],
    gql(() => 'mutation { setRequiresSecondFactor(on: false) }'),
  ],
  'Mutation.resetSecondFactor': [
    ADMIN,
    async (caller, { target }) => (await caller.call(`mutation { resetSecondFactor(userId: "${target}") }`)) === false,
  ],
};
