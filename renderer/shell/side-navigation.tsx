import { Monitor, Moon, Sun } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { fileName } from '../client/files.ts';
import { useStatus } from '../client/ledger.ts';
import { hrefTo } from '../client/routing/navigation.ts';
import { Segmented } from '../components/controls.tsx';
import icon from '../icon.svg';
import { LEDGER_SCREENS, type Screen, TOOL_SCREENS } from '../screens/index.ts';
import { setTheme, useTheme } from './theme.ts';

const DIGIT_KEYS = 9;
const THEME_CHOICES = [
  { value: 'system', label: 'System theme', icon: Monitor },
  { value: 'light', label: 'Light theme', icon: Sun },
  { value: 'dark', label: 'Dark theme', icon: Moon },
];

function ScreenLink({ screen, current, digit }: { screen: Screen; current: Screen; digit?: number }): ReactNode {
  return (
    <li>
      <a
        className="inline hoverable"
        href={hrefTo(screen.name)}
        aria-current={screen === current ? 'page' : undefined}
        aria-keyshortcuts={digit?.toString()}
      >
        <screen.icon />
        {screen.title}
        <span className="side-key" aria-hidden="true">
          {digit}
        </span>
      </a>
    </li>
  );
}

export function SideNavigation({ current }: { current: Screen }): ReactNode {
  const { path } = useStatus();
  const toolsId = useId();
  return (
    <nav className="side stack" aria-label="Screens">
      <p className="side-brand inline">
        <img src={icon} alt="" width={22} height={22} />
        Car Hire Ledger
      </p>
      <ul>
        {LEDGER_SCREENS.map((screen, index) => (
          <ScreenLink
            key={screen.name}
            screen={screen}
            current={current}
            digit={index < DIGIT_KEYS ? index + 1 : undefined}
          />
        ))}
      </ul>
      <p className="side-heading caption" id={toolsId}>
        Tools
      </p>
      <ul aria-labelledby={toolsId}>
        {TOOL_SCREENS.map((screen) => (
          <ScreenLink key={screen.name} screen={screen} current={current} />
        ))}
      </ul>
      <p className="side-ledger caption clipped" title={path}>
        {fileName(path)}
      </p>
      <Segmented label="Theme" value={useTheme()} choices={THEME_CHOICES} onChange={setTheme} />
    </nav>
  );
}
