import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { withAmericanDates } from '../../../core/common/american-dates.ts';
import type { Hindrance, MessageAnswers, MessageItem, Question } from '../../../service/api/index.ts';
import { Select } from '../controls.tsx';
import { Badge, type Tone } from '../feedback.tsx';
import { TextField } from '../form.tsx';

const VERDICTS: Record<Hindrance | 'ready', [label: string, tone?: Tone]> = {
  ready: ['Will be written', 'good'],
  'needs-value': ['Needs a value', 'warning'],
  repeat: ['Already done', 'warning'],
  early: ['Too early', 'info'],
  late: ['Too late', 'danger'],
  'fails-edit': ['Fails an edit', 'danger'],
  'no-message': ['No message'],
};

const FIELD_SIZES: Partial<Record<Question['name'], number>> = { responsible: 8, partner: 8, splc: 10 };

interface AnswerProps {
  question: Question;
  value: string;
  onChange(value: string): void;
}

function Answer({ question: { name, label, usual, choices }, value, onChange }: AnswerProps): ReactNode {
  if (!choices) {
    return (
      <TextField
        label={label}
        size={FIELD_SIZES[name] ?? 18}
        spellCheck={false}
        placeholder={withAmericanDates(usual)}
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
    );
  }
  const offered = usual ? choices : [{ value: '', label: 'Choose' }, ...choices];
  return (
    <div className="form-field stack">
      <span aria-hidden>{label}</span>
      <Select label={label} value={value} choices={offered} onChange={onChange} />
    </div>
  );
}

interface MessageItemProps {
  item: MessageItem;
  answers: MessageAnswers;
  onAnswer(answers: MessageAnswers): void;
}

/** One finding or report in the preview: what becomes of it, and the values that the clerk may give. */
export function MessageItemRow({ item, answers, onAnswer }: MessageItemProps): ReactNode {
  const [verdict, tone] = VERDICTS[item.hindrance ?? 'ready'];
  return (
    <li className="stack" aria-label={item.title}>
      <div className="inline">
        <strong>{item.title}</strong>
        <span className="push">
          <Badge tone={tone}>{verdict}</Badge>
        </span>
      </div>
      {item.questions.length > 0 && (
        <div className="message-answers">
          {item.questions.map((question) => (
            <Answer
              key={question.name}
              question={question}
              value={answers[question.name] ?? withAmericanDates(question.usual)}
              onChange={(value) => onAnswer({ ...answers, [question.name]: value })}
            />
          ))}
        </div>
      )}
      <p className={item.hindrance === 'no-message' ? 'muted' : undefined}>{item.text}</p>
      {item.warnings.map((warning) => (
        <p key={warning} className="message-warning caution">
          <TriangleAlert role="img" aria-label="Warning" /> {warning}
        </p>
      ))}
    </li>
  );
}
