import { v7 as uuidv7 } from 'uuid';
import { groupBy } from '@/domain/primitives/group-by';
import { DAY, MINUTE } from '@/domain/primitives/time';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { enroll } from '../../accounts/enroll';
import { createAccountLink } from '../../accounts/links';
import { signUp } from '../../accounts/sign-up';
import { newToken } from '../../accounts/tokens';
import { publishChoices } from '../../accounts/workspace-row';
import { SCRIPT_DEVICE_ID } from '../../operations/run-action';
import { publishPerson, readUser, updateUser } from '../../people/people';
import type { Services } from '../../services';
import { joinedChannelIds } from '../../sync/feed/viewer';
import { postAlerts } from './alerts';
import { channels } from './channels';
import { conversations } from './conversations';
import { Past, type Deed } from './past';
import { everybody, people, visitors, type Who } from './people';
import type { Place } from './script';
import { stepsOf, type Stage, type Step } from './steps';

function describing(who: Who, userId: string): Deed[] {
  const settings = (['job', 'site', 'phone'] as const).map((field, index): Deed => {
    const revision = { base: { value: '', version: {} }, dot: { deviceId: SCRIPT_DEVICE_ID, counter: index + 1 } };
    return [userId, { kind: 'setSetting', key: `profile.${field}`, value: people[who][field], ...revision }];
  });
  return [...settings, [userId, { kind: 'setTimeZone', timeZone: people[who].timeZone }]];
}

function founding({ ids }: Stage, place: Place, channelId: string, exists: boolean): Deed[] {
  const { name = '', topic = '', isPrivate = false, members, favouriteOf = [], rules } = place;
  const [founder = '', ...others] = members.map((who) => ids[who]);
  const creation: Deed[] = [
    [founder, { kind: 'createChannel', channelId, name, private: isPrivate }],
    ...others.map((userId): Deed => [founder, { kind: 'setMember', channelId, userId, member: true }]),
  ];
  if (rules) {
    const { trusted, ...limited } = rules;
    const trustedIds = trusted.map((who) => ids[who]);
    creation.push([founder, { kind: 'setChannelRules', channelId, rules: { ...limited, trustedIds } }]);
  }
  return [
    ...(exists ? [] : creation),
    [founder, { kind: 'setTopic', channelId, value: `Sample data. ${topic}`, base: null }],
    ...favouriteOf.map((who): Deed => [ids[who], { kind: 'setFavourite', channelId, favourite: true }]),
  ];
}

/** Fills a new workspace with a week of marked sample data, and returns a sign-in token for two of its people. */
export async function seedDemo(services: Services, invite: string): Promise<{ name: string; token: string }[]> {
  const [first] = visitors;
  const accountOf = (who: Who): { name: string; email: string } => ({
    name: people[who].name,
    email: `${who}@example.org`,
  });
  const owner = await signUp(services, '', { invite, ...accountOf(first), password: newToken() });
  const ids = Object.fromEntries(everybody.map((who) => [who, who === first ? owner.id : uuidv7()])) as Stage['ids'];
  const stage = { past: new Past(services, owner.workspace_id), ids, now: services.now() };
  const { past, now } = stage;
  const start = now - 7 * DAY;

  // Nobody knows the password, and hashing one for each would take seconds.
  await past.commit(start, async (commit) => {
    for (const who of everybody.filter((other) => other !== first))
      await enroll(commit, { id: ids[who], ...accountOf(who), password_hash: owner.password_hash, role: 'member' });
  });

  const [general = ''] = await joinedChannelIds(services.db, owner.id);
  const steps: Step[] = everybody.map((who) => ({ time: start, deeds: describing(who, ids[who]) }));
  const alerts = uuidv7();
  for (const place of channels) {
    const channelId = place.name === 'general' ? general : place.name === 'alerts' ? alerts : uuidv7();
    steps.push({ time: start, deeds: founding(stage, place, channelId, channelId === general) });
    steps.push(...(await stepsOf(stage, place, channelId)));
  }
  for (const place of conversations)
    steps.push(...(await stepsOf(stage, place, conversationIdOf(place.members.map((who) => ids[who])))));

  const inOrder = steps.filter(({ deeds }) => deeds.length > 0).sort((one, other) => one.time - other.time);
  for (const [time, together] of groupBy(inOrder, (step) => step.time))
    await past.act(
      time,
      together.flatMap(({ deeds }) => deeds),
    );
  await postAlerts(stage, alerts);
  await past.commit(now, async (commit) => {
    await publishChoices(commit, { name: 'Sample Harbor Aid', isSetUp: true });
    for (const who of everybody)
      await publishPerson(
        { commit },
        await updateUser(commit, ids[who], { last_seen_at: now - people[who].away * MINUTE }),
      );
  });

  const linkOf = async (who: Who): Promise<string> =>
    createAccountLink(services, await readUser(services.db, ids[who]), 'demo');
  return Promise.all(visitors.map(async (who) => ({ name: people[who].name, token: await linkOf(who) })));
}
