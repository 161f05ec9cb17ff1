import './car-search.css';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useState } from 'react';
import { go, hrefTo } from '../client/routing/navigation.ts';
import { createStore, useStore } from '../client/store.ts';
import { useCall } from '../client/use-call.ts';
import { carText } from '../format/typed-car.ts';
import { Dialog } from './dialog.tsx';
import { ErrorNotice } from './feedback.tsx';

const searching = createStore(false);

export function openCarSearch(): void {
  searching.set(true);
}

function close(): void {
  searching.set(false);
}

function openCar(car: string): void {
  close();
  go(hrefTo('car', { car }));
}

function SearchBox(): ReactNode {
  const [typed, setTyped] = useState('');
  const [active, setActive] = useState(0);
  // If Enter is pressed before the matches arrive, wait for them.
  const [entered, setEntered] = useState(false);
  const text = carText(typed);
  const query = useCall('findCars', { text }, { enabled: text !== '', keepPrevious: true });
  const cars = (text && query.data?.cars) || [];
  const settled = query.isSuccess && !query.isPlaceholderData;
  const id = useId();

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter') setEntered(true);
    else if (event.key === 'ArrowDown') setActive(Math.max(0, Math.min(cars.length - 1, active + 1)));
    else if (event.key === 'ArrowUp') setActive(Math.max(0, active - 1));
    else return;
    event.preventDefault();
  }

  const wanted = entered && settled ? cars[active] : undefined;
  useEffect(() => {
    if (wanted) openCar(wanted);
  }, [wanted]);

  return (
    <>
      <input
        className="field car-search-text"
        role="combobox"
        aria-label="Mark and number"
        aria-expanded={cars.length > 0}
        aria-controls={id}
        aria-activedescendant={cars[active] && `${id}-${active}`}
        placeholder="Mark, number or both"
        maxLength={19}
        spellCheck={false}
        value={typed}
        onKeyDown={onKeyDown}
        onChange={(event) => {
          setTyped(event.target.value);
          setActive(0);
          setEntered(false);
        }}
      />
      <div id={id} className="car-search-list" role="listbox" aria-label="Cars" hidden={cars.length === 0}>
        {cars.map((car, index) => (
          <button
            key={car}
            id={`${id}-${index}`}
            type="button"
            className="hoverable"
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            ref={index === active ? (option) => void option?.scrollIntoView({ block: 'nearest' }) : undefined}
            onClick={() => openCar(car)}
          >
            {car}
          </button>
        ))}
      </div>
      <ErrorNotice error={query.error} retry={query.refetch} />
      <p className="muted" role="status">
        {text && settled && cars.length === 0
          ? `No car in the ledger matches “${text}”. Try the mark or the number alone.`
          : 'Case, order, punctuation and leading zeros do not matter.'}
      </p>
    </>
  );
}

export function CarSearch(): ReactNode {
  if (!useStore(searching)) return null;
  return (
    <Dialog title="Find a car" onClose={close}>
      <SearchBox />
    </Dialog>
  );
}
