import type { ReactNode } from 'react';
import { ProviderSection } from './provider-section';
import { SecondFactorSection } from './second-factor-section';

export function SignInPage(): ReactNode {
  return (
    <>
      <ProviderSection />
      <SecondFactorSection />
    </>
  );
}
