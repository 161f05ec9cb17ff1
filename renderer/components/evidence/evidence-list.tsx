import { ChevronRight } from 'lucide-react';
import { Collapsible } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import type { Evidence } from '../../../service/api/index.ts';
import { formatCount } from '../../format/numbers.ts';
import { Button } from '../controls.tsx';
import { Section } from '../layout.tsx';
import { SourceLines } from './source-record.tsx';

const LINES_AT_A_TIME = 20;

/** Source lines, each of which opens its raw record. With `openFirst`, the first starts open. */
export function EvidenceList({
  evidence,
  openFirst = false,
}: {
  evidence: Evidence[];
  openFirst?: boolean;
}): ReactNode {
  const [shown, setShown] = useState(LINES_AT_A_TIME);
  const lines = [...new Map(evidence.map((item) => [`${item.source}:${item.line}`, item]))];
  if (lines.length === 0) return null;
  return (
    <Section title="Evidence">
      <div className="evidence">
        {lines.slice(0, shown).map(([key, { file, source, line }], index) => (
          <Collapsible.Root key={key} defaultOpen={openFirst && index === 0}>
            <Collapsible.Trigger className="evidence-line hoverable inline" title={file}>
              <ChevronRight />
              <span className="clipped">{file}</span> <span className="muted">line {line}</span>
            </Collapsible.Trigger>
            <Collapsible.Content className="evidence-records">
              <SourceLines source={source} line={line} />
            </Collapsible.Content>
          </Collapsible.Root>
        ))}
      </div>
      {lines.length > shown && (
        <Button variant="quiet" onClick={() => setShown(shown + LINES_AT_A_TIME)}>
          Show more ({formatCount(lines.length - shown)} left)
        </Button>
      )}
    </Section>
  );
}
