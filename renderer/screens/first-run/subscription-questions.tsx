import type { ReactNode } from 'react';
import { DEFAULT_SETTINGS, type Settings } from '../../../core/common/settings.ts';
import { useStatus } from '../../client/ledger.ts';
import { createStore, useStore } from '../../client/store.ts';
import { useCall, useChange } from '../../client/use-call.ts';
import { Segmented } from '../../components/controls.tsx';
import { ErrorNotice, Loaded } from '../../components/feedback.tsx';

interface Question {
  name: 'subscription' | 'homeRoad';
  text: string;
  answers: { label: string; value: Settings[Question['name']]; meaning: string }[];
  /** What the ledger does when the clerk does not know. */
  assumption: string;
}

const UNKNOWN = 'I don’t know';

const QUESTIONS: Question[] = [
  {
    name: 'subscription',
    text: 'Which of your interchanges does Railinc send back to you?',
    answers: [
      { label: 'Every one (ALL)', value: 'all', meaning: 'Hours come from Railinc’s advices.' },
      {
        label: 'Only corrections (CHANGES)',
        value: 'changes',
        meaning: 'Your own reports apply unless Railinc changes them, so import them with the feeds.',
      },
    ],
    assumption: 'ALL is assumed. Import your own reports too, and the ledger will check it.',
  },
  {
    name: 'homeRoad',
    text: 'Does Railinc tell you when your own cars leave or come home?',
    answers: [
      { label: 'Yes (HOME ROAD)', value: true, meaning: 'Your cars’ time at home comes from Railinc’s advices.' },
      {
        label: 'No',
        value: false,
        meaning: 'Your cars’ time at home comes from your own reports, so import them with the feeds.',
      },
    ],
    assumption: 'Yes is assumed and checked too. It matters only if your road owns cars.',
  },
];

/** By ledger and question. A ledger stores a default the same way whether it was chosen or assumed. */
const answered = createStore<Record<string, boolean>>({});

function Asked({ question, settings }: { question: Question; settings: Settings }): ReactNode {
  const { name, text, answers, assumption } = question;
  const key = `${useStatus().path} ${name}`;
  const save = useChange('saveSettings');
  const isKnown = useStore(answered)[key] || settings[name] !== DEFAULT_SETTINGS[name];
  const value = save.isPending ? save.variables.changes[name] : settings[name];
  const chosen = isKnown ? answers.find((answer) => answer.value === value) : undefined;

  function choose(label: string): void {
    const answer = answers.find((one) => one.label === label);
    answered.set({ ...answered.get(), [key]: answer !== undefined });
    save.mutate({ changes: { [name]: answer?.value ?? DEFAULT_SETTINGS[name] } });
  }

  const choices = [...answers.map(({ label }) => label), UNKNOWN].map((label) => ({ value: label, label }));
  return (
    <div className="first-run-question">
      <p className="label">{text}</p>
      <Segmented label={text} value={chosen?.label ?? UNKNOWN} choices={choices} onChange={choose} />
      <p className="caption" aria-live="polite">
        {chosen?.meaning ?? assumption}
      </p>
      <ErrorNotice error={save.error} />
    </div>
  );
}

/** Asks which TRAIN69 options the road registered for (§6.3.2 and the LCS registration form). */
export function SubscriptionQuestions(): ReactNode {
  return (
    <Loaded query={useCall('settings', {})}>
      {({ settings }) =>
        QUESTIONS.map((question) => <Asked key={question.name} question={question} settings={settings} />)
      }
    </Loaded>
  );
}
