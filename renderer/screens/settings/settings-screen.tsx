import './settings.css';
import { type FormEvent, type ReactNode, useId } from 'react';
import {
  SETTING_GROUPS,
  SETTING_GUIDES,
  type SettingGuide,
  type SettingName,
  valueFault,
} from '../../../core/common/settings-guide.ts';
import type { SettingsReply } from '../../../service/api/index.ts';
import { useStatus } from '../../client/ledger.ts';
import { createStore, useStore } from '../../client/store.ts';
import { useCall, useChange } from '../../client/use-call.ts';
import { Button } from '../../components/controls.tsx';
import { ErrorNotice, Loaded } from '../../components/feedback.tsx';
import { Page, Panel } from '../../components/layout.tsx';
import { RoadForm, RoadNote } from '../../components/road-form.tsx';
import { toast } from '../../components/toast.tsx';
import { countOf } from '../../format/numbers.ts';
import { LedgerPanel } from './ledger-panel.tsx';
import { SettingField } from './setting-field.tsx';
import { textOf, valueIn } from './setting-text.ts';

type Draft = Partial<Record<SettingName, string>>;

/** By ledger. Unsaved changes are kept while the user is on another screen. */
const drafts = createStore<Record<string, Draft>>({});

function RoadPanel(): ReactNode {
  const { road, readOnly } = useStatus();
  return (
    <Panel title="Road">
      <div className="settings-body stack">
        {readOnly ? (
          <strong>{road ?? 'Not set'}</strong>
        ) : (
          <RoadForm key={road} onDone={() => toast({ text: 'The road was saved.' })} />
        )}
        <RoadNote />
      </div>
    </Panel>
  );
}

function unsavedIn(draft: Draft, { settings }: SettingsReply): SettingGuide[] {
  return SETTING_GUIDES.filter((guide) => {
    const text = draft[guide.name];
    return text !== undefined && textOf(guide, valueIn(guide, text)) !== textOf(guide, settings[guide.name]);
  });
}

export function SettingsScreen(): ReactNode {
  const { path, readOnly } = useStatus();
  const query = useCall('settings', {});
  const draft = useStore(drafts)[path] ?? {};
  const setDraft = (next: Draft): void => drafts.set({ ...drafts.get(), [path]: next });
  const save = useChange('saveSettings', () => {
    setDraft({});
    toast({ text: 'The settings were saved. Every figure now follows them.' });
  });
  const formId = useId();
  const unsaved = query.data ? unsavedIn(draft, query.data) : [];
  const typedValue = (guide: SettingGuide): ReturnType<typeof valueIn> => valueIn(guide, draft[guide.name] ?? '');

  function retype(next: Draft): void {
    save.reset();
    setDraft(next);
  }

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const wrong = event.currentTarget.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (wrong) wrong.focus();
    else if (unsaved.length > 0 && !save.isPending) {
      save.mutate({ changes: Object.fromEntries(unsaved.map((guide) => [guide.name, typedValue(guide)])) });
    }
  }

  const actions = (
    <>
      {unsaved.length > 0 && <Button onClick={() => retype({})}>Discard</Button>}
      <Button type="submit" form={formId} variant="primary" disabled={unsaved.length === 0}>
        Save changes
      </Button>
    </>
  );
  const summary =
    unsaved.length > 0 ? `${countOf(unsaved.length, 'change')} not saved` : 'Kept in this ledger, for every month';
  return (
    <Page title="Settings" summary={summary} actions={!readOnly && actions}>
      <ErrorNotice error={save.error} />
      <div className="settings stack">
        <div className="settings-top">
          <RoadPanel />
          <LedgerPanel />
        </div>
        <Loaded query={query}>
          {({ settings, defaults }) => (
            <form id={formId} className="setting-groups" onSubmit={submit}>
              {Object.entries(SETTING_GROUPS).map(([title, guides]) => (
                <Panel key={title} title={title}>
                  {guides.map((guide) => (
                    <SettingField
                      key={guide.name}
                      guide={guide}
                      byDefault={defaults[guide.name]}
                      text={draft[guide.name] ?? textOf(guide, settings[guide.name])}
                      isUnsaved={unsaved.includes(guide)}
                      fault={
                        unsaved.includes(guide) ? valueFault(guide, typedValue(guide), defaults[guide.name]) : null
                      }
                      onChange={(text) => retype({ ...draft, [guide.name]: text })}
                    />
                  ))}
                </Panel>
              ))}
            </form>
          )}
        </Loaded>
      </div>
    </Page>
  );
}
