import { ChevronRight, Monitor, Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { listed } from '../../core/common/words.ts';
import { fileName } from '../client/files.ts';
import { useStatus } from '../client/ledger.ts';
import { hrefTo } from '../client/routing/navigation.ts';
import { Segmented } from '../components/controls.tsx';
import icon from '../icon.svg';
import { LEDGER_SCREENS, SCREENS, type Screen } from '../screens/index.ts';
import { NAVIGATION_GROUPS, type NavigationGroup } from './navigation-groups.ts';
import { setTheme, useTheme } from './theme.ts';
import { useUnansweredClaims, type WaitingWork } from './waiting-work.ts';

const DIGIT_KEYS = 9;
const THEME_CHOICES = [
  { value: 'system', label: 'System theme', icon: Monitor },
  { value: 'light', label: 'Light theme', icon: Sun },
  { value: 'dark', label: 'Dark theme', icon: Moon },
];

const MOST_COUNTED = 99;

/** Its link says the same in words, as its description. */
function WaitingCount({ work: { count, words, isLate } }: { work: WaitingWork }): ReactNode {
  return (
    <span className={`side-count badge tone-${isLate ? 'danger' : 'info'}`} title={words} aria-hidden="true">
      {count > MOST_COUNTED ? `${MOST_COUNTED}+` : count}
    </span>
  );
}

function ScreenLink({
  screen,
  current,
  work,
  children,
}: {
  screen: Screen;
  current: Screen;
  work?: WaitingWork | undefined;
  children?: ReactNode;
}): ReactNode {
  const digit = LEDGER_SCREENS.slice(0, DIGIT_KEYS).indexOf(screen) + 1 || undefined;
  return (
    <li>
      <a
        className="inline hoverable"
        href={hrefTo(screen.name)}
        aria-current={screen === current ? 'page' : undefined}
        aria-keyshortcuts={digit?.toString()}
        aria-description={work?.words}
      >
        {children}
        {screen.title}
        {work ? (
          <WaitingCount work={work} />
        ) : (
          <span className="side-key" aria-hidden="true">
            {digit}
          </span>
        )}
      </a>
    </li>
  );
}

interface EntryProps {
  group: NavigationGroup;
  current: Screen;
  /** By screen. */
  waiting: Record<string, WaitingWork | undefined>;
}

/** A group leads to its first screen, and lists its screens while one of them is shown. */
function Entry({ group, current, waiting }: EntryProps): ReactNode {
  const { title, icon: Icon, names } = group;
  const screens = names.flatMap((name) => SCREENS.find((screen) => screen.name === name) ?? []);
  if (!title) {
    return screens.map((screen) => (
      <ScreenLink key={screen.name} screen={screen} current={current}>
        <Icon />
      </ScreenLink>
    ));
  }
  const isOpen = screens.includes(current);
  const work = isOpen ? undefined : names.map((name) => waiting[name]).find(Boolean);
  return (
    <li>
      <a
        className="side-group inline hoverable"
        href={hrefTo(names[0])}
        aria-expanded={isOpen}
        aria-description={work?.words}
        title={listed(screens.map((one) => one.title))}
      >
        <Icon />
        {title}
        {work && <WaitingCount work={work} />}
        <ChevronRight className="push" />
      </a>
      {isOpen && (
        <ul className="side-screens" aria-label={title}>
          {screens.map((screen) => (
            <ScreenLink key={screen.name} screen={screen} current={current} work={waiting[screen.name]} />
          ))}
        </ul>
      )}
    </li>
  );
}

export function SideNavigation({ current }: { current: Screen }): ReactNode {
  const { path } = useStatus();
  const waiting = { claims: useUnansweredClaims() };
  return (
    <nav className="side stack" aria-label="Screens">
      <p className="side-brand inline">
        <img src={icon} alt="" width={22} height={22} />
        Car Hire Ledger
      </p>
      <ul>
        {NAVIGATION_GROUPS.map((group) => (
          <Entry key={group.names[0]} group={group} current={current} waiting={waiting} />
        ))}
      </ul>
      <p className="side-ledger caption clipped" title={path}>
        {fileName(path)}
      </p>
      <Segmented label="Theme" value={useTheme()} choices={THEME_CHOICES} onChange={setTheme} />
    </nav>
  );
}
