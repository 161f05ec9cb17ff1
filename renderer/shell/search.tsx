import './search.css';
import { type KeyboardEvent, type ReactNode, use, useEffect, useId, useState } from 'react';
import { RoadMonthContext } from '../client/ledger.ts';
import { go } from '../client/routing/navigation.ts';
import { searching } from '../client/search.ts';
import { useStore } from '../client/store.ts';
import { useCall } from '../client/use-call.ts';
import { Dialog } from '../components/dialog.tsx';
import { ErrorNotice } from '../components/feedback.tsx';
import { carText } from '../format/typed-car.ts';
import { SCREENS } from '../screens/index.ts';
import { resultGroups } from './search-results.ts';

function close(): void {
  searching.set(false);
}

function open(href: string): void {
  close();
  go(href);
}

function SearchBox(): ReactNode {
  const [typed, setTyped] = useState('');
  const [active, setActive] = useState(0);
  // If Enter is pressed before the matches arrive, wait for them.
  const [entered, setEntered] = useState(false);
  const { road = '', month = '' } = use(RoadMonthContext) ?? {};
  const [text, car] = [typed.trim(), carText(typed)];
  const [asksCars, asksOthers] = [car !== '', text !== '' && road !== ''];
  const cars = useCall('findCars', { text: car }, { enabled: asksCars, keepPrevious: true });
  const others = useCall('search', { road, month, text }, { enabled: asksOthers, keepPrevious: true });
  const settled = [asksCars && cars, asksOthers && others].every(
    (query) => !query || query.isError || (query.isSuccess && !query.isPlaceholderData),
  );
  const found = { ...(asksOthers && others.data), cars: (asksCars && cars.data?.cars) || [], screens: SCREENS };
  const groups = resultGroups(typed, found);
  const results = groups.flatMap((group) => group.results);
  const id = useId();

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: results.length - 1 }[event.key];
    if (event.key === 'Enter') setEntered(true);
    else if (step === undefined) return;
    else if (results.length > 0) setActive((active + step) % results.length);
    event.preventDefault();
  }

  const wanted = entered && settled ? results[active]?.href : undefined;
  useEffect(() => {
    if (wanted) open(wanted);
  }, [wanted]);

  return (
    <>
      <input
        className="field search-text"
        role="combobox"
        aria-label="Search the ledger"
        aria-expanded={results.length > 0}
        aria-controls={id}
        aria-activedescendant={results[active] && `${id}-${active}`}
        placeholder="A car, road, reclaim, claim, run or screen"
        maxLength={60}
        spellCheck={false}
        value={typed}
        onKeyDown={onKeyDown}
        onChange={(event) => {
          setTyped(event.target.value);
          setActive(0);
          setEntered(false);
        }}
      />
      <div id={id} className="search-list" role="listbox" aria-label="Matches" hidden={results.length === 0}>
        {groups.map((group) => (
          // biome-ignore lint/a11y/useSemanticElements: a list box groups its options by this role
          <div key={group.title} role="group" aria-label={group.title}>
            <p className="caption" aria-hidden="true">
              {group.title}
            </p>
            {group.results.map((result) => {
              const index = results.indexOf(result);
              return (
                <button
                  key={result.href}
                  id={`${id}-${index}`}
                  type="button"
                  className="hoverable"
                  role="option"
                  tabIndex={-1}
                  aria-selected={index === active}
                  ref={index === active ? (option) => void option?.scrollIntoView({ block: 'nearest' }) : undefined}
                  onClick={() => open(result.href)}
                >
                  <span className="clipped">{result.label}</span>
                  {result.detail && <span className="clipped muted">{result.detail}</span>}
                </button>
              );
            })}
          </div>
        ))}
      </div>
      <ErrorNotice error={cars.error} retry={cars.refetch} />
      <ErrorNotice error={others.error} retry={others.refetch} />
      <p className="muted" role="status">
        {settled && results.length === 0
          ? `Nothing in the ledger matches “${text}”. Try a mark or a number alone.`
          : 'Try GOEM 1234, NS, reclaim 2, run 1 or a claim’s reference.'}
      </p>
    </>
  );
}

export function Search(): ReactNode {
  if (!useStore(searching)) return null;
  return (
    <Dialog title="Search" onClose={close}>
      <SearchBox />
    </Dialog>
  );
}
