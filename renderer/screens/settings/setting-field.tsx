import { ChevronDown, RotateCcw } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import {
  choicesOf,
  formatSetting,
  isText,
  type SettingGuide,
  type SettingValue,
} from '../../../core/common/settings-guide.ts';
import { useStatus } from '../../client/ledger.ts';
import { IconButton } from '../../components/controls.tsx';
import { Badge } from '../../components/feedback.tsx';
import { textOf, valueIn } from './setting-text.ts';

interface Props {
  guide: SettingGuide;
  byDefault: SettingValue;
  text: string;
  isUnsaved: boolean;
  fault: string | null;
  onChange(text: string): void;
}

export function SettingField({ guide, byDefault, text, isUnsaved, fault, onChange }: Props): ReactNode {
  const { readOnly } = useStatus();
  const id = useId();
  const { label, about, unit } = guide;
  const isWide = Array.isArray(byDefault) || unit === 'text';
  const isNumber = !isWide && !isText(unit);
  const choices = choicesOf(guide);
  const defaultText = textOf(guide, byDefault);
  const isDefault = textOf(guide, valueIn(guide, text)) === defaultText;
  return (
    <div className={isWide ? 'setting setting-list' : 'setting'}>
      <div>
        <label className="label" htmlFor={id}>
          {label}
        </label>{' '}
        {isUnsaved && <Badge tone="warning">Not saved</Badge>}
        <p id={`${id}-about`} className="caption">
          {about}. {byDefault === null ? 'No default' : `Default: ${formatSetting(guide, byDefault)}`}.
        </p>
      </div>
      {choices ? (
        <span className="select">
          <select
            id={id}
            className="field"
            disabled={readOnly}
            aria-describedby={`${id}-about`}
            value={text}
            onChange={(event) => onChange(event.target.value)}
          >
            {choices.map((choice) => (
              <option key={choice.label} value={String(choice.value)}>
                {choice.label}
              </option>
            ))}
          </select>
          <ChevronDown />
        </span>
      ) : (
        <input
          id={id}
          className={isWide || isNumber ? 'field' : 'field setting-code'}
          autoComplete="off"
          spellCheck={false}
          inputMode={isNumber ? 'decimal' : undefined}
          placeholder={byDefault === null ? 'Not set' : undefined}
          readOnly={readOnly}
          aria-describedby={`${id}-about ${id}-fault`}
          aria-invalid={fault !== null}
          value={text}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
      {isNumber && !choices && <span className="muted">{unit === 'cent' ? 'dollars' : `${unit}s`}</span>}
      <span>
        {!readOnly && !isDefault && (
          <IconButton icon={RotateCcw} label={`Reset “${label}”`} onClick={() => onChange(defaultText)} />
        )}
      </span>
      {fault && (
        <p id={`${id}-fault`} className="setting-fault fault small">
          {fault}
        </p>
      )}
    </div>
  );
}
