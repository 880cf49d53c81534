import { useEffect, useState, type ReactNode } from 'react';
import { retention, type Removals, type RuleInput } from '@/browser/admin/retention';
import { daysInForce, parseDays } from '@/domain/workspace/retention';
import { useView } from '../../engine-context';
import { Field, Form } from '../../kit/form';
import { formatBytes, formatNames, formatNumber } from '../../kit/format';
import { t } from '../../language/translate';
import { Dialog } from '../../overlays/dialog';
import { closeOverlay } from '../../overlays/overlay-host';
import { Switch } from '../../overlays/switch';
import { Row } from '../../settings/layout';

function Preview({ messages, files, bytes, record }: Removals): ReactNode {
  const kept = [
    record.messages > 0 && t('retention.keptMessages', { count: record.messages }),
    record.wordings > 0 && t('retention.keptWordings', { count: record.wordings }),
    record.files > 0 && t('retention.keptFiles', { count: record.files, size: formatBytes(record.bytes) }),
  ].filter((part) => part !== false);
  const figures = [
    [t('retention.messages'), formatNumber(messages)],
    [t('retention.files'), formatNumber(files)],
    [t('retention.bytes'), formatBytes(bytes)],
  ];
  return (
    <div role="status" className="grid gap-2 rounded-xl bg-danger/10 px-4 py-3 text-sm">
      <p className="font-medium">{t('retention.goesNow')}</p>
      <dl className="grid gap-1">
        {figures.map(([label, figure]) => (
          <div key={label} className="flex justify-between gap-3">
            <dt>{label}</dt>
            <dd className="font-semibold tabular-nums">{figure}</dd>
          </div>
        ))}
      </dl>
      {kept.length > 0 && <p className="font-medium">{t('retention.fromRecord', { list: formatNames(kept) })}</p>}
      <p className="text-[0.8125rem]">{t('retention.forGood')}</p>
    </div>
  );
}

/** Whether this device has synced that very rule. It has none of a private channel that its owner is not in. */
function useIsInForce(rule: RuleInput | undefined): boolean {
  return useView(({ workspace, channels }) => {
    if (!rule) return false;
    const holder = rule.channelId ? channels.find(({ id }) => id === rule.channelId) : workspace;
    if (!holder) return false;
    const { days = null, hold = false } = holder.retention ?? {};
    return days === rule.days && hold === rule.hold;
  });
}

interface RetentionDialogProps {
  name: string;
  saved: RuleInput;
  onSaved: () => void;
}

/** Whatever may remove more than before takes two steps, and the first shows what will go. */
export function RetentionDialog({ name, saved, onSaved }: RetentionDialogProps): ReactNode {
  const { channelId } = saved;
  const workspaceRule = useView((view) => view.workspace?.retention);
  const [text, setText] = useState(String(saved.days ?? ''));
  const [hold, setHold] = useState(saved.hold);
  const [previewed, setPreviewed] = useState<{ text: string; hold: boolean; removals: Removals }>();
  const removals = previewed?.text === text && previewed.hold === hold ? previewed.removals : undefined;

  // A request can fail after the server has applied it.
  const [unconfirmed, setUnconfirmed] = useState<RuleInput>();
  const isApplied = useIsInForce(unconfirmed);
  useEffect(() => {
    if (!isApplied) return;
    closeOverlay();
    onSaved();
  }, [isApplied, onSaved]);

  const lifeUnder = ({ days, hold }: RuleInput): number =>
    daysInForce(channelId ? workspaceRule : undefined, { days: days ?? undefined, hold }) ?? Infinity;
  const rule = { channelId, days: text.trim() === '' ? null : Number(text), hold };
  // A workspace without days of its own can be holding channels that have some.
  const needsPreview = lifeUnder(rule) < lifeUnder(saved) || (saved.hold && !hold);

  async function submit(): Promise<void> {
    if (rule.days !== null) parseDays(rule.days);
    if (needsPreview && !removals) return setPreviewed({ text, hold, removals: await retention.preview(rule) });
    try {
      await retention.set(rule);
    } catch (failure) {
      setUnconfirmed(rule);
      setPreviewed(undefined);
      throw failure;
    }
    closeOverlay();
    onSaved();
  }

  return (
    <Dialog title={t('retention.dialogTitle', { name })} description={t('retention.exempt')}>
      <Form
        onSubmit={submit}
        submitLabel={t(removals ? 'retention.confirm' : needsPreview ? 'retention.preview' : 'action.save')}
        submitLook={removals ? 'danger' : 'primary'}
        busyLabel={t('app.oneMoment')}
      >
        <Field
          name="days"
          inputMode="numeric"
          autoComplete="off"
          label={t('retention.days')}
          hint={t(channelId ? 'retention.daysChannelHint' : 'retention.daysHint')}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <div className="rounded-xl border">
          <Row label={t('retention.hold')} hint={t('retention.holdHint')}>
            {(control) => <Switch {...control} checked={hold} onCheckedChange={setHold} />}
          </Row>
        </div>
        {removals && <Preview {...removals} />}
      </Form>
    </Dialog>
  );
}
