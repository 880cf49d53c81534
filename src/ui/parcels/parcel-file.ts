import { armour, fileNameOf } from '@/domain/parcels/armour';
import type { Bytes } from '@/domain/parcels/bytes';
import { readEnvelope } from '@/domain/parcels/envelope';
import { saveBlob } from '../kit/browser-download';
import { toast } from '../kit/toast';
import { t } from '../language/translate';

const TYPE = 'text/plain';

/** The sentence on top is for whoever opens the file in another program. */
function fileOf(bytes: Bytes): File {
  const parts = [t('parcel.fileNote'), '\n', `${location.origin}/parcels`, '\n\n', armour(bytes)];
  return new File(parts, fileNameOf(readEnvelope(bytes).label), { type: TYPE });
}

/** As text, 48 bytes take a line of 65, and the sentence and the markers about 250 more. */
export function sizeAsFile(size: number): number {
  return Math.ceil((size * 65) / 48) + 250;
}

export function saveAsFile(bytes: Bytes): void {
  const file = fileOf(bytes);
  saveBlob(file, file.name);
}

export function canShareFiles(): boolean {
  return 'canShare' in navigator && navigator.canShare({ files: [new File([], 'parcel.txt', { type: TYPE })] });
}

/** False if the person closed the sheet without choosing. Where the browser refuses to share, the file is saved. */
export async function shareAsFile(bytes: Bytes): Promise<boolean> {
  try {
    await navigator.share({ files: [fileOf(bytes)] });
  } catch (error) {
    if (error instanceof DOMException && error.name === 'AbortError') return false;
    saveAsFile(bytes);
    toast(t('parcel.savedInstead'));
  }
  return true;
}
