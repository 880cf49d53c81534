import type { ReactNode } from 'react';
import { ExportSection } from './export-section';
import { RecordSection } from './record-section';
import { RetentionSection } from './retention-section';

export function RecordsPage(): ReactNode {
  return (
    <>
      <RecordSection />
      <RetentionSection />
      <ExportSection />
    </>
  );
}
