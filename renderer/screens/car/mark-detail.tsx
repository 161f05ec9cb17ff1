import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { hrefTo } from '../../client/routing/navigation.ts';
import { DialogButton } from '../../components/dialog.tsx';
import { EvidenceList } from '../../components/evidence/evidence-list.tsx';
import { Badge } from '../../components/feedback.tsx';
import { findingFacts, UnconfirmedNotice } from '../../components/finding-detail.tsx';
import { Facts, Panel, PanelBody, Section } from '../../components/layout.tsx';
import { OtherGrounds } from '../../components/other-grounds.tsx';
import type { CarMark } from './marks.ts';

/** Why the chosen mark is so, and the records that it rests on. */
export function MarkDetail({ mark: { id, detail } }: { mark: CarMark }): ReactNode {
  const { title, origin, why, facts, sections = [], evidence, finding } = detail;
  const actions = finding ? (
    <a href={hrefTo('findings', { finding: finding.id })}>Open in Findings</a>
  ) : (
    origin && <Badge tone={origin === 'Set aside' ? 'warning' : undefined}>{origin}</Badge>
  );
  // The pane is too short to show a whole record, so a dialog opens the evidence at the window's height.
  const records = (
    <DialogButton icon={FileText} label="Records" title={title}>
      <div className="records-sheet">
        <EvidenceList evidence={evidence} openFirst />
      </div>
    </DialogButton>
  );
  return (
    <Panel
      title={title}
      actions={
        <>
          {actions}
          {evidence.length > 0 && records}
        </>
      }
      className="mark-detail"
    >
      <PanelBody key={id}>
        <p>{why}</p>
        <Facts facts={finding ? [...findingFacts(finding), ...facts] : facts} />
        {finding && <UnconfirmedNotice finding={finding} />}
        {finding && <OtherGrounds finding={finding} />}
        {sections.map(
          ([heading, text]) =>
            text && (
              <Section key={heading} title={heading}>
                <p>{text}</p>
              </Section>
            ),
        )}
        <EvidenceList evidence={evidence} openFirst />
      </PanelBody>
    </Panel>
  );
}
