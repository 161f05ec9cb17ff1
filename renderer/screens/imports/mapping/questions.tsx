import type { ReactNode } from 'react';
import { askedColumns, mappableColumns } from '../../../../core/tables/mappings/mapping.ts';
import type { Answers } from '../../../../service/api/index.ts';
import { Button } from '../../../components/controls.tsx';
import { Notice } from '../../../components/feedback.tsx';
import { type Editing, Entry } from './inputs.tsx';
import { changeSession } from './session.ts';

/** The values that apply only to this file. */
export function AskedValues({ mapping, answers }: Editing & { answers: Answers }): ReactNode {
  const asked = askedColumns(mapping);
  if (asked.length === 0) return null;
  return (
    <div className="mapping-asked">
      {mappableColumns(mapping.table)
        .filter(({ name }) => asked.includes(name))
        .map(({ name, label, about }) => (
          <div key={name} className="inline">
            <strong>{label} of this file</strong>
            <Entry
              label={`${label} of this file`}
              placeholder={about}
              value={answers[name] ?? ''}
              onChange={(value) => changeSession({ answers: { ...answers, [name]: value } })}
            />
          </div>
        ))}
      <span className="muted">Not saved with the mapping</span>
    </div>
  );
}

export function DateQuestion({ change }: Editing): ReactNode {
  const buttons = (
    <>
      <Button onClick={() => change({ dateOrder: 'month-first' })}>Month first: March 4</Button>
      <Button onClick={() => change({ dateOrder: 'day-first' })}>Day first: April 3</Button>
    </>
  );
  return (
    <Notice tone="warning" action={buttons}>
      What does this sender mean by 03/04?
    </Notice>
  );
}
