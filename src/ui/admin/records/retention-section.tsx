import { type ReactNode } from 'react';
import { retention, type RuleInput } from '@/browser/admin/retention';
import type { ChannelView } from '@/engine/view/channel-view';
import { useView } from '../../engine-context';
import { Button } from '../../kit/button';
import { useRemote } from '../../kit/use-remote';
import { t } from '../../language/translate';
import { openOverlay } from '../../overlays/overlay-host';
import { useIsOwner } from '../../people/roles';
import { Item, Section } from '../../settings/layout';
import { PickChannelDialog } from '../pick-channel-dialog';
import { TryAgain } from '../unanswered';
import { RetentionDialog } from './retention-dialog';

function describe({ days, hold }: RuleInput, isWorkspaceHeld: boolean): string {
  if (hold || isWorkspaceHeld) return days ? t('retention.heldWithDays', { days }) : t('retention.held');
  return days ? t('retention.after', { days }) : t('retention.kept');
}

export function RetentionSection(): ReactNode {
  const [workspace, channels] = [useView((view) => view.workspace), useView((view) => view.channels)];
  const isOwner = useIsOwner();
  const { value: ruled, error, reload } = useRemote(retention.listChannels);
  const { days = null, hold = false } = workspace?.retention ?? {};
  const rules = [
    { name: t('retention.workspace'), channelId: null, days, hold },
    ...(ruled ?? []).map((rule) => ({ ...rule, name: rule.name || t('retention.conversation') })),
  ];
  const edit = ({ name, ...saved }: RuleInput & { name: string }): void =>
    openOverlay(() => <RetentionDialog name={name} saved={saved} onSaved={reload} />);
  const others = channels.filter(
    ({ id, participants }) => !participants && !ruled?.some(({ channelId }) => channelId === id),
  );
  const add = ({ id, name }: ChannelView): void => edit({ name, channelId: id, days: null, hold: false });
  const note = error ?? (ruled ? undefined : t('app.oneMoment'));

  return (
    <Section title={t('retention.title')} hint={t('retention.hint')}>
      {rules.map((rule) => (
        <Item key={rule.channelId} title={rule.name} note={describe(rule, hold)}>
          {isOwner && (
            <Button small aria-label={t('retention.changeNamed', { name: rule.name })} onClick={() => edit(rule)}>
              {t('retention.change')}
            </Button>
          )}
        </Item>
      ))}
      <Item note={note ?? (isOwner ? undefined : t('refusal.retentionByOwners'))}>
        {error && <TryAgain reload={reload} />}
        {isOwner && ruled && (
          <Button
            small
            onClick={() =>
              openOverlay(() => <PickChannelDialog title={t('retention.addChannel')} channels={others} onPick={add} />)
            }
          >
            {t('retention.addChannel')}
          </Button>
        )}
      </Item>
    </Section>
  );
}
