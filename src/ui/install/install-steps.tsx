import { Share, SquarePlus, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { t, tagged } from '../language/translate';
import { Dialog } from '../overlays/dialog';

function controlWith(Icon: LucideIcon): (label: ReactNode) => ReactNode {
  return (label) => (
    <>
      <Icon /> <strong>{label}</strong>
    </>
  );
}

export function InstallSteps(): ReactNode {
  return (
    <Dialog title={t('install.action')} description={t('install.hint')}>
      <ol className="grid list-decimal gap-3 ps-5 [&_svg]:mx-1 [&_svg]:inline [&_svg]:size-4.5 [&_svg]:align-text-bottom">
        <li>{t('install.sendFirst')}</li>
        <li>{tagged('install.share', { control: controlWith(Share) })}</li>
        <li>{tagged('install.addToHome', { control: controlWith(SquarePlus) })}</li>
      </ol>
    </Dialog>
  );
}
