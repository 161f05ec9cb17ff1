import { Monitor, Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStatus } from '../calls/ledger.ts';
import { Segmented } from '../components/controls.tsx';
import icon from '../icon.svg';
import { hrefTo } from '../routing/navigation.ts';
import { SCREENS, type Screen } from '../screens/index.ts';
import { setTheme, useTheme } from './theme.ts';

const DIGIT_KEYS = 9;
const THEME_CHOICES = [
  { value: 'system', label: 'System theme', icon: Monitor },
  { value: 'light', label: 'Light theme', icon: Sun },
  { value: 'dark', label: 'Dark theme', icon: Moon },
];

export function SideNavigation({ current }: { current: Screen }): ReactNode {
  const { path } = useStatus();
  return (
    <nav className="side" aria-label="Screens">
      <p className="side-brand">
        <img src={icon} alt="" width={22} height={22} />
        Car Hire Ledger
      </p>
      <ul>
        {SCREENS.map((screen, index) => (
          <li key={screen.name}>
            <a
              href={hrefTo(screen.name)}
              aria-current={screen === current ? 'page' : undefined}
              aria-keyshortcuts={index < DIGIT_KEYS ? `${index + 1}` : undefined}
            >
              <screen.icon />
              {screen.title}
              <span className="side-key" aria-hidden="true">
                {index < DIGIT_KEYS && index + 1}
              </span>
            </a>
          </li>
        ))}
      </ul>
      <p className="side-ledger" title={path}>
        {path.split(/[\\/]/).at(-1)}
      </p>
      <Segmented label="Theme" value={useTheme()} choices={THEME_CHOICES} onChange={setTheme} />
    </nav>
  );
}
