import type { Metadata, Viewport } from 'next';
import type { ReactNode } from 'react';
import { firstPaintScript } from '@/ui/theme/first-paint';
import '@/ui/theme/styles.css';

export const metadata: Metadata = {
  description: 'Team chat for people whose network comes and goes',
  manifest: '/manifest.webmanifest',
  icons: { icon: '/icon.svg', apple: '/icons/apple-touch-180.png' },
  appleWebApp: { title: 'Waypost' },
};

export const viewport: Viewport = { viewportFit: 'cover', interactiveWidget: 'resizes-content', themeColor: '#ffffff' };

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script dangerouslySetInnerHTML={{ __html: firstPaintScript }} />
      </head>
      <body>{children}</body>
    </html>
  );
}
