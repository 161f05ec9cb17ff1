import { useEffect, useEffectEvent } from 'react';
import { type Command, client } from './index.ts';

/** Handles one kind of command from the desktop's menus or the keyboard, for as long as the component is shown. */
export function useCommand<Type extends Command['type']>(
  type: Type,
  run: (command: Command & { type: Type }) => void,
): void {
  const handle = useEffectEvent((command: Command) => {
    if (command.type === type) run(command as Command & { type: Type });
  });
  useEffect(() => client.onCommand(handle), []);
}
