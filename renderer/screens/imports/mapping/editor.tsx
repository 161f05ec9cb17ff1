import './mapping.css';
import { type ReactNode, useMemo } from 'react';
import { listed } from '../../../../core/common/words.ts';
import type { Mapping, OpenedPreview } from '../../../../service/api/index.ts';
import { useCall } from '../../../client/use-call.ts';
import { Button } from '../../../components/controls.tsx';
import { ErrorNotice, Loaded, Notice } from '../../../components/feedback.tsx';
import { Page, Panel, PanelBody, Section } from '../../../components/layout.tsx';
import { countOf } from '../../../format/numbers.ts';
import { FieldSettings } from './field-settings.tsx';
import { columnChoices, type Editing, Entry, SelectSetting, Setting } from './inputs.tsx';
import { LayoutSettings } from './layout-settings.tsx';
import { LineSettings, NotationSettings } from './line-settings.tsx';
import { AskedValues, DateQuestion } from './questions.tsx';
import { RawLines } from './raw-lines.tsx';
import { ReadRows } from './read-rows.tsx';
import { changeSession, closeSession, type Session } from './session.ts';
import { useFinish } from './use-finish.ts';
import { useFirstLook, usePreview } from './use-preview.ts';

const TITLE = 'Map columns';

interface EditorProps {
  session: Session;
  first: OpenedPreview;
}

function SavedChoice({ session, first }: EditorProps): ReactNode {
  const saved = useCall('mappings', {}).data?.mappings.map(({ mapping }) => mapping) ?? [];
  if (saved.length === 0) return null;
  const choices = saved.map(({ name }) => ({
    value: name,
    label: first.fitting.includes(name) ? `${name} (fits)` : name,
  }));
  const choose = (savedName: string): void => {
    const mapping = saved.find(({ name }) => name === savedName) ?? { ...first.mapping, name: '' };
    changeSession({ mapping, savedName });
  };
  return (
    <SelectSetting
      label="Start from"
      value={session.savedName}
      choices={[{ value: '', label: 'A new mapping' }, ...choices]}
      onChange={choose}
    />
  );
}

function Settings({ session, first, ...editing }: EditorProps & Editing): ReactNode {
  const { mapping, lines, change } = editing;
  const columns = useMemo(() => columnChoices(mapping, lines), [mapping, lines]);
  return (
    <Panel className="mapping-settings">
      <PanelBody>
        <Section title="The file">
          <SavedChoice session={session} first={first} />
          <LayoutSettings {...editing} sheets={first.sheets} answers={session.answers} />
          <LineSettings {...editing} columns={columns} />
        </Section>
        <Section title="Ledger columns (* required)">
          <FieldSettings {...editing} columns={columns} />
        </Section>
        <Section title="Dates and numbers">
          <NotationSettings {...editing} />
        </Section>
        <Section title="Later files">
          <p className="muted">
            {mapping.header
              ? 'A file with this header will be read by this mapping. If other senders use the same header, enter text that is in this sender’s file names or titles.'
              : 'With no header to go by, enter text that is in this sender’s file names or first line, and later files will be recognized.'}
          </p>
          <Setting label="Sender’s text">
            <Entry label="Sender’s text" value={mapping.marker} onChange={(marker) => change({ marker })} />
          </Setting>
        </Section>
      </PanelBody>
    </Panel>
  );
}

function Editor({ session: given, first }: EditorProps): ReactNode {
  const mapping = given.mapping ?? first.mapping;
  const session = given.mapping ? given : { ...given, savedName: mapping.name };
  const { preview = first, stale, error, retry } = usePreview(session, mapping);
  const finish = useFinish(session, mapping);
  const change = (changes: Partial<Mapping>): void => {
    finish.reset();
    changeSession({ mapping: { ...mapping, ...changes }, savedName: session.savedName });
  };
  const editing = { mapping, lines: preview.lines, change };
  const rows = (!stale && !error && preview.totals?.read) || 0;
  const actions = (
    <>
      <Entry
        label="Name of the mapping"
        placeholder="Name of the mapping"
        maxLength={80}
        value={mapping.name}
        onChange={(name) => change({ name })}
      />
      <Button onClick={closeSession}>Cancel</Button>
      <Button disabled={finish.isPending} onClick={() => finish.mutate('save')}>
        Save only
      </Button>
      <Button variant="primary" disabled={rows === 0 || finish.isPending} onClick={() => finish.mutate('import')}>
        Save and import{rows > 0 && ` ${countOf(rows, 'row')}`}
      </Button>
    </>
  );
  const unmapped = <Button onClick={() => finish.mutate('import-unmapped')}>Import as is</Button>;
  return (
    <Page title={TITLE} summary={session.name} actions={actions}>
      <ErrorNotice error={finish.error} />
      {first.readableAs && (
        <Notice tone="info" action={unmapped}>
          This file can also be read with no mapping.
        </Notice>
      )}
      {first.fitting.length > 1 && !session.savedName && (
        <Notice tone="warning">
          {listed(first.fitting.map((name) => `“${name}”`))} each fit this file. Choose one under Start from.
        </Notice>
      )}
      <div className="mapping">
        <Settings session={session} first={first} {...editing} />
        <div className="mapping-preview stack">
          <AskedValues {...editing} answers={session.answers} />
          <RawLines {...editing} lineCount={preview.isWhole ? preview.lineCount : null} />
          {preview.asksDateOrder && <DateQuestion {...editing} />}
          {error ? <ErrorNotice error={error} retry={retry} /> : <ReadRows preview={preview} stale={stale} />}
        </div>
      </div>
    </Page>
  );
}

export function MappingEditor({ session }: { session: Session }): ReactNode {
  const first = useFirstLook(session);
  if (first.data) return <Editor key={session.id} session={session} first={first.data} />;
  return (
    <Page title={TITLE} summary={session.name} actions={<Button onClick={closeSession}>Cancel</Button>}>
      <Loaded query={first} />
    </Page>
  );
}
