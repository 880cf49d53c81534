import { Head, Html, Main, NextScript } from 'next/document';
import type { ReactNode } from 'react';
import english from '@/domain/language/catalogues/en.json';
import { firstPaintScript } from '@/ui/theme/first-paint';

export default function Document(): ReactNode {
  return (
    <Html lang="en">
      <Head>
        <meta name="theme-color" content="#ffffff" />
        <meta name="description" content={english['app.description']} />
        <meta name="mobile-web-app-capable" content="yes" />
        <meta name="apple-mobile-web-app-title" content="Waypost" />
        <link rel="manifest" href="/manifest.webmanifest" />
        <link rel="icon" href="/icon.svg" />
        <link rel="apple-touch-icon" href="/icons/apple-touch-180.png" />
        <script dangerouslySetInnerHTML={{ __html: firstPaintScript }} />
      </Head>
      <body>
        <Main />
        <NextScript />
      </body>
    </Html>
  );
}
