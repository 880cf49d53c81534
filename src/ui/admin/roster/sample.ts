import { saveBlob } from '../../kit/browser-download';
import { t, translator } from '../../language/translate';
import { csvOf } from '../../orders/csv';

/** In the person's language. Its numbers are in a range that is kept for fiction. */
export function saveSample(generalName: string): void {
  const name = (number: number): string => t('roster.samplePerson', { number });
  const [member, admin] = [t('admin.member'), t('admin.admin')];
  const rows = [
    t('roster.sampleHeadings').split('|'),
    [name(1), 'sample@example.org', '', '', admin, '', '', generalName],
    [name(2), '', 'sample2', '', member, '', '', ''],
    [name(3), '', '', '0044 7700 900123', member, '', '', ''],
    [name(4), '', '', '', '', '', '', ''],
  ];
  // Where a comma marks decimals, spreadsheets expect semicolons.
  const separator = translator().numberFormat().format(0.5).includes(',') ? ';' : ',';
  saveBlob(new Blob([csvOf(rows, separator)], { type: 'text/csv' }), 'sample-roster.csv');
}
