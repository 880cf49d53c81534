import { PASSWORD } from '../../../test/support/api';
import { bodyOf, times, type Loads } from './load';

const LONG_CODE = '١'.repeat(400_000);

export const secondFactor: Loads = {
  'who has a second factor': ({ actor }) => ({
    bodies: times(20, () =>
      bodyOf(
        `{ secondStep { newKey { key } } secondFactor { on } hasSecondFactor(userId: "${actor.id}") secondFactorCoverage { without } }`,
      ),
    ),
  }),
  'beginning, waiving and resetting a second factor': ({ others }) => ({
    bodies: times(5, () =>
      bodyOf(`mutation { beginSecondFactor(current: "${PASSWORD}") { key } setRequiresSecondFactor(on: false)
        resetSecondFactor(userId: "${others.at(-1)!.id}") turnOffSecondFactor(code: "000000") }`),
    ),
  }),
  'codes of 800 kB': () => ({
    bodies: [
      'finishSignIn(code: $code) { recoveryCodes }',
      'confirmSecondFactor(code: $code)',
      'renewRecoveryCodes(code: $code)',
    ].map((field) => bodyOf(`mutation($code: String!) { ${field} }`, { code: LONG_CODE })),
    answer: /BAD_USER_INPUT/,
  }),
};
