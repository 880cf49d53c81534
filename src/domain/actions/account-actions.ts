import * as z from 'zod/mini';
import { dotSchema, versionVectorSchema } from '../merging/version-vector';
import { failsWith, nameSchema, pictureSchema } from '../validation/fields';
import { checkPersonName } from '../workspace/names';
import { presenceSchema } from '../workspace/presence';
import { acceptsSetting, settingKeySchema, settingValueSchema } from '../workspace/settings';
import { describeAction } from './descriptor';
import { settingSubject } from './subjects';

/** An older app sends no revision. Its change then always applies, since it could not show a conflict. */
const revision = z.optional(z.object({ seen: versionVectorSchema, dot: dotSchema }));
const base = z.object({ value: settingValueSchema, version: versionVectorSchema });
const UNACCEPTABLE = failsWith('refusal.settingValue');

const accountRules = {
  lane: 'management',
  subject: ({ kind }: { kind: string }) => kind,
  folding: 'revision',
  needs: () => [],
  carriesText: false,
  countsAsWaiting: true,
} as const;

export const accountActions = [
  describeAction({
    ...accountRules,
    kind: 'setName',
    fields: { revision, name: nameSchema },
    valueField: 'name',
    checkNew: ({ name }) => checkPersonName(name),
  }),
  describeAction({
    ...accountRules,
    kind: 'setPicture',
    fields: { revision, dataUrl: z.nullable(pictureSchema) },
    valueField: 'dataUrl',
  }),
  describeAction({
    ...accountRules,
    kind: 'setPresence',
    fields: { presence: presenceSchema },
    lane: 'presence',
    folding: 'latest',
    countsAsWaiting: false,
  }),
  describeAction({
    ...accountRules,
    kind: 'setTimeZone',
    fields: { timeZone: z.string().check(z.maxLength(100)) },
    lane: 'presence',
    folding: 'latest',
    countsAsWaiting: false,
  }),
  describeAction({
    ...accountRules,
    kind: 'setSetting',
    fields: { key: settingKeySchema, value: settingValueSchema, base, dot: dotSchema },
    refine: [({ key, value }) => acceptsSetting(key, value), { message: UNACCEPTABLE, path: ['value'] }],
    lane: 'settings',
    subject: ({ key }) => settingSubject(key),
    valueField: 'value',
  }),
] as const;
