import { expect, test } from 'vitest';
import { actionSchema } from '../actions/action';
import { checkPersonName } from './names';

test.each(['\u200B', '\u3164', '\uFFA0\u115F', '\u2800', '\u200D \uFE0F', '\u00AD', '\u0301', '\u{E0041}'])(
  'the invisible name %j is refused',
  (name) => expect(() => checkPersonName(name)).toThrow('refusal.nameInvisible'),
);

test.each(['everyone', 'EVERYONE', 'ｅｖｅｒｙｏｎｅ', '𝐞𝐯𝐞𝐫𝐲𝐨𝐧𝐞', 'every\u200Bone\u3164', '＠Everyone'])(
  'the name %j is taken for everyone',
  (name) => expect(() => checkPersonName(name)).toThrow('refusal.nameReserved'),
);

test.each(['Everyone’s cook', 'علی\u200Cرضا', '👩\u200D✈\uFE0F', '한', '.', '⠁'])('the name %j is allowed', (name) =>
  expect(() => checkPersonName(name)).not.toThrow(),
);

test('G11: a rename that an earlier release queued can still be read, so that it is refused with a reason', () => {
  expect(actionSchema.safeParse({ kind: 'setName', name: 'everyone' }).success).toBe(true);
});
