import './controls.css';
import { ChevronDown, type LucideIcon, Search } from 'lucide-react';
import { type ComponentProps, type ReactNode, useEffect, useEffectEvent, useState } from 'react';

const TYPING_PAUSE_MILLISECONDS = 180;

interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'plain' | 'primary' | 'danger' | 'quiet';
  icon?: LucideIcon;
}

export function Button({ variant = 'plain', icon: Icon, children, ...rest }: ButtonProps): ReactNode {
  return (
    <button type="button" className={`button button-${variant}`} {...rest}>
      {Icon && <Icon />}
      {children}
    </button>
  );
}

export function IconButton({
  icon: Icon,
  label,
  ...rest
}: ComponentProps<'button'> & { icon: LucideIcon; label: string }): ReactNode {
  return (
    <button type="button" className="button button-quiet button-icon" aria-label={label} title={label} {...rest}>
      <Icon />
    </button>
  );
}

export function LinkButton({
  href,
  icon: Icon,
  children,
}: {
  href: string;
  icon?: LucideIcon;
  children: ReactNode;
}): ReactNode {
  return (
    <a className="button button-plain" href={href}>
      {Icon && <Icon />}
      {children}
    </a>
  );
}

export interface Choice {
  value: string;
  label: string;
}

export interface ChoiceProps {
  label: string;
  value: string;
  /** A string is its own label. */
  choices: readonly (Choice | string)[];
  onChange(value: string): void;
}

export function Select({ label, value, choices, onChange }: ChoiceProps): ReactNode {
  const listed = choices.map((choice) => (typeof choice === 'string' ? { value: choice, label: choice } : choice));
  if (!listed.some((choice) => choice.value === value)) listed.push({ value, label: value });
  return (
    <span className="select">
      <select className="field" aria-label={label} value={value} onChange={(event) => onChange(event.target.value)}>
        {listed.map((choice) => (
          <option key={choice.value} value={choice.value}>
            {choice.label}
          </option>
        ))}
      </select>
      <ChevronDown />
    </span>
  );
}

/** A few choices, all visible at once. A choice with an icon shows only that. */
export function Segmented({
  label,
  value,
  choices,
  onChange,
}: Omit<ChoiceProps, 'choices'> & { choices: readonly (Choice & { icon?: LucideIcon })[] }): ReactNode {
  return (
    <fieldset className="segmented" aria-label={label}>
      {choices.map(({ icon: Icon, ...choice }) => (
        <button
          key={choice.value}
          type="button"
          aria-pressed={choice.value === value}
          aria-label={Icon && choice.label}
          title={Icon && choice.label}
          onClick={() => onChange(choice.value)}
        >
          {Icon ? <Icon /> : choice.label}
        </button>
      ))}
    </fieldset>
  );
}

export function Checkbox({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}): ReactNode {
  return (
    <label className="checkbox">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

/** Reports what was typed once the typing pauses. The / key reaches it from anywhere on the screen. */
export function SearchField({ label, value, onChange }: Omit<ChoiceProps, 'choices'>): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  const notify = useEffectEvent(onChange);
  useEffect(() => {
    if (typed === null) return;
    const timer = setTimeout(() => {
      notify(typed);
      setTyped(null);
    }, TYPING_PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [typed]);
  return (
    <span className="search-field">
      <Search />
      <input
        className="field"
        type="search"
        aria-label={label}
        aria-keyshortcuts="/"
        placeholder={label}
        spellCheck={false}
        maxLength={20}
        value={typed ?? value}
        onChange={(event) => setTyped(event.target.value)}
      />
    </span>
  );
}
