import { encodeQR } from 'qr';
import { useMemo, type ReactNode } from 'react';
import { t } from '../language/translate';

/** The blank margin that the standard asks for, in modules. */
const QUIET_ZONE = 4;

interface QrCodeProps {
  text: string;
  label?: string;
  className?: string;
}

/** Black on white in every theme and in print, since many cameras read no other. It fills the width it is given. */
export function QrCode({ text, label = t('invite.qrCode'), className = '' }: QrCodeProps): ReactNode {
  const { size, path } = useMemo(() => {
    const rows = encodeQR(text, 'raw', { ecc: 'medium', border: QUIET_ZONE });
    const squares = rows.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
    return { size: rows.length, path: squares.join('') };
  }, [text]);
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      className={`aspect-square [color-scheme:only_light] forced-color-adjust-none ${className}`}
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
}
