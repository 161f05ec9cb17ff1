import { type ReactNode, useState } from 'react';
import type { InspectedRecord } from '../../../service/api/index.ts';
import { hrefTo } from '../../client/routing/navigation.ts';
import { visible } from '../../components/evidence/source-record.tsx';
import { Notice } from '../../components/feedback.tsx';
import { Panel, PanelBody } from '../../components/layout.tsx';
import { MarkedText } from './marked-text.tsx';

export function RecordDetail({ record }: { record: InspectedRecord }): ReactNode {
  const { title, line, car, layout, faults, exceptions, notes } = record;
  const [lit, setLit] = useState<string>();
  return (
    <Panel title={`Line ${line}: ${title}`} actions={car && <a href={hrefTo('car', { car })}>{car}</a>}>
      <PanelBody>
        <div className="raw-record">
          <MarkedText record={record} lit={lit} />
        </div>
        {faults.length > 0 && <Notice tone="danger">{faults.join(' ')}</Notice>}
        {exceptions.length + notes.length > 0 && (
          <Notice tone={exceptions.length > 0 ? 'warning' : 'info'}>
            {(notes.length > 0 ? notes : exceptions).join(' ')}
          </Notice>
        )}
        {layout.length === 0 ? (
          <p className="muted">There is no layout for this record, so it is shown as it arrived.</p>
        ) : (
          <table className="record-fields small" aria-label="Fields" onMouseLeave={() => setLit(undefined)}>
            <thead className="muted">
              <tr>
                <th>Columns</th>
                <th>Field</th>
                <th>Value</th>
              </tr>
            </thead>
            <tbody>
              {layout.map(({ key, first, last, name, text, meaning, fault }) => (
                <tr key={key} className="hoverable" onMouseEnter={() => setLit(key)}>
                  <td className="muted">{first === last ? first : `${first}–${last}`}</td>
                  <th scope="row">{name}</th>
                  <td>
                    {text ? (
                      <code className="field-value">{visible(text)}</code>
                    ) : (
                      !meaning && <span className="muted">blank </span>
                    )}
                    {fault ? (
                      <strong className="field-fault label fault">Fault: {fault}</strong>
                    ) : (
                      <span className="field-meaning">{meaning}</span>
                    )}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </PanelBody>
    </Panel>
  );
}
