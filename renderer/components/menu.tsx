import './menu.css';
import { ChevronDown, type LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { Button } from './controls.tsx';

export interface MenuItem {
  label: string;
  hint?: string;
  run(): void;
}

interface MenuProps extends Pick<DropdownMenu.DropdownMenuProps, 'open' | 'onOpenChange'> {
  label: string;
  icon?: LucideIcon;
  disabled?: boolean;
  items: readonly MenuItem[];
}

export function MenuButton({ label, icon, disabled, items, ...state }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false} {...state}>
      <DropdownMenu.Trigger asChild>
        <Button icon={icon} disabled={disabled}>
          {label}
          <ChevronDown className="muted" />
        </Button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu floating" align="end" sideOffset={4}>
          {items.map((item) => (
            <DropdownMenu.Item key={item.label} className="menu-item" onSelect={item.run}>
              {item.label}
              {item.hint && <span className="muted">{item.hint}</span>}
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
