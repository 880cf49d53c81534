import { Circle, CircleCheck, CircleDashed } from 'lucide-react';
import type { ReactNode } from 'react';
import { setUp, type SetUp } from '@/browser/admin/set-up';
import { useView } from '../../engine-context';
import { Button } from '../../kit/button';
import { attempt } from '../../kit/toast';
import { sentences, t } from '../../language/translate';
import { navigate } from '../../navigation';
import { Dialog } from '../../overlays/dialog';
import { openOverlay } from '../../overlays/overlay-host';
import { Section } from '../../settings/layout';
import { isLocalAddress } from '../address';
import { askForName } from './identity';
import { stateOfSteps } from './steps';

const HTTPS_VARIABLES =
  'HOST=0.0.0.0\nPORT=443\nPUBLIC_URL=https://chat.example.org\nTLS_CERT=fullchain.pem\nTLS_KEY=privkey.pem';
const PROXY_VARIABLES = 'PUBLIC_URL=https://chat.example.org\nTRUST_PROXY=loopback';

function Variables({ children }: { children: string }): ReactNode {
  return (
    <pre dir="ltr" className="rounded-lg bg-ink/6 px-3 py-2 text-[0.8125rem] whitespace-pre-wrap wrap-anywhere">
      {children}
    </pre>
  );
}

function HttpsDialog(): ReactNode {
  return (
    <Dialog title={t('setUp.https')} description={t('setUp.httpsFirst')}>
      <p className="text-sm">{t('setUp.httpsOwn')}</p>
      <Variables>{HTTPS_VARIABLES}</Variables>
      <p className="text-sm">{t('setUp.httpsProxy')}</p>
      <Variables>{PROXY_VARIABLES}</Variables>
    </Dialog>
  );
}

interface StepProps {
  title: string;
  hint: string;
  /** Undefined while only the server knows. */
  isDone: boolean | undefined;
  actions: [label: string, run: () => void][];
}

function Step({ title, hint, isDone, actions }: StepProps): ReactNode {
  const Icon = isDone ? CircleCheck : isDone === false ? Circle : CircleDashed;
  return (
    <li className="flex gap-3 px-4 py-3">
      <Icon className={`size-5 shrink-0 ${isDone ? 'text-accent-ink' : 'text-ink-soft'}`} />
      <div className="min-w-0 flex-1">
        <h3 className={`text-sm font-medium ${isDone ? 'text-ink-soft' : ''}`}>{title}</h3>
        {isDone ? (
          <p className="sr-only">{t('setUp.done')}</p>
        ) : (
          <>
            <p className="text-[0.8125rem] text-ink-soft">{hint}</p>
            <div className="mt-2 flex flex-wrap gap-2">
              {actions.map(([label, run]) => (
                <Button key={label} small onClick={run}>
                  {label}
                </Button>
              ))}
            </div>
          </>
        )}
      </div>
    </li>
  );
}

/** Each step is ticked by what is so, and never by hand. */
export function Checklist({ progress }: { progress: SetUp | undefined }): ReactNode {
  const name = useView((view) => view.workspace?.name);
  const state = stateOfSteps(name !== undefined, progress);
  const steps: StepProps[] = [
    {
      title: t('setUp.name'),
      hint: t('workspace.hint'),
      isDone: state['setUp.name'],
      actions: [[t('setUp.nameAction'), () => askForName(name)]],
    },
    {
      title: t('setUp.import'),
      hint: t('setUp.importHint'),
      isDone: state['setUp.import'],
      actions: [[t('setUp.importAction'), () => navigate('/admin/import')]],
    },
    {
      title: t('invite.team'),
      hint: t('setUp.inviteHint'),
      isDone: state['invite.team'],
      actions: [
        [t('invite.section'), () => navigate('/admin/invitations')],
        [t('roster.title'), () => navigate('/admin/people#roster')],
      ],
    },
    {
      title: t('setUp.https'),
      hint: sentences(isLocalAddress() && t('admin.localAddress'), t('setUp.httpsHint')),
      isDone: state['setUp.https'],
      actions: [[t('setUp.httpsAction'), () => openOverlay(() => <HttpsDialog />)]],
    },
  ];
  const done = steps.filter(({ isDone }) => isDone).length;
  return (
    <Section title={t('setUp.title')}>
      <ol className="divide-y">
        {steps.map((step) => (
          <Step key={step.title} {...step} />
        ))}
      </ol>
      <div className="flex items-center justify-between gap-3 py-1.5 ps-4 pe-2">
        <p role="status" className="text-[0.8125rem] text-ink-soft">
          {progress && t('setUp.progress', { done, total: steps.length })}
        </p>
        <Button small look="quiet" onClick={() => attempt(setUp.setChecklistDismissed(true))}>
          {t('setUp.hide')}
        </Button>
      </div>
    </Section>
  );
}
