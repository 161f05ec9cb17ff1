import { expect, test, vi } from 'vitest';
import { menuTemplate } from '../../electron/menu.ts';

test('a tool is listed in the Tools menu, and takes no digit key', () => {
  const screens = [
    { name: 'duty', title: 'Hours of duty', tool: true },
    { name: 'month', title: 'Month' },
  ];
  const send = vi.fn();
  const bar = menuTemplate({ isMac: false, readOnly: true, recent: [], view: { screens, theme: 'dark' } }, { send });
  const [view, tools] = ['&View', '&Tools'].map((name) => bar.find(({ label }) => label === name).submenu);
  expect(view.slice(0, 2)).toMatchObject([{ label: 'Month', accelerator: 'CmdOrCtrl+1' }, { type: 'separator' }]);
  expect(tools).toMatchObject([{ label: 'Hours of duty', accelerator: undefined, enabled: true }]);
  tools[0].click();
  expect(send).toHaveBeenCalledWith({ type: 'go', screen: 'duty' });
});
