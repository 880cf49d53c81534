import * as z from 'zod/mini';
import { dotSchema, versionVectorSchema } from '../merging/version-vector';
import { nameSchema, pictureSchema } from '../validation/fields';
import { checkPersonName } from '../workspace/names';
import { presenceSchema } from '../workspace/presence';
import { acceptsSetting, settingKeySchema, settingValueSchema } from '../workspace/settings';
import { describeAction } from './descriptor';
import { settingSubject } from './subjects';

/** An older app sends no revision. Its change then always applies, since it could not show a conflict. */
const revision = z.optional(z.object({ seen: versionVectorSchema, dot: dotSchema }));

const accountRules = {
  lane: 'management',
  subject: ({ kind }: { kind: string }) => kind,
  folding: 'revision',
  needs: () => [],
  carriesText: false,
  countsAsWaiting: true,
} as const;

export const accountActions = [
  describeAction(z.object({ kind: z.literal('setName'), revision, name: nameSchema }), {
    ...accountRules,
    valueField: 'name',
    checkNew: ({ name }) => checkPersonName(name),
  }),
  describeAction(z.object({ kind: z.literal('setPicture'), revision, dataUrl: z.nullable(pictureSchema) }), {
    ...accountRules,
    valueField: 'dataUrl',
  }),
  describeAction(z.object({ kind: z.literal('setPresence'), presence: presenceSchema }), {
    ...accountRules,
    lane: 'presence',
    folding: 'latest',
    countsAsWaiting: false,
  }),
  describeAction(
    z
      .object({
        kind: z.literal('setSetting'),
        key: settingKeySchema,
        value: settingValueSchema,
        base: z.object({ value: settingValueSchema, version: versionVectorSchema }),
        dot: dotSchema,
      })
      .check(
        z.refine(({ key, value }) => acceptsSetting(key, value), {
          message: 'This setting cannot have that value.',
          path: ['value'],
        }),
      ),
    { ...accountRules, lane: 'settings', subject: ({ key }) => settingSubject(key), valueField: 'value' },
  ),
] as const;
