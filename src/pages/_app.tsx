import type { AppProps } from 'next/app';
import Head from 'next/head';
import type { ReactNode } from 'react';
import '@/ui/theme/styles.css';

// A constant, since rendering `Head` again would overwrite the title that a screen has set.
const head = (
  <Head>
    <title>Waypost</title>
    <meta
      name="viewport"
      content="width=device-width, initial-scale=1, viewport-fit=cover, interactive-widget=resizes-content"
    />
  </Head>
);

export default function Frame({ Component }: AppProps): ReactNode {
  return (
    <>
      {head}
      <Component />
    </>
  );
}
