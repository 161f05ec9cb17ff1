import type { Rectangle } from 'electron';

const FIRST_SIZE = { width: 1366, height: 768 };

function overlap(a: Rectangle, b: Rectangle): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(width, 0) * Math.max(height, 0);
}

/** Restores the window's position, fully on a screen. Its old screen may now be smaller or disconnected. */
export function fitBounds(saved: Rectangle | null, primary: Rectangle, screens: Rectangle[]): Rectangle {
  const home =
    saved &&
    screens.filter((area) => overlap(saved, area) > 0).sort((a, b) => overlap(saved, b) - overlap(saved, a))[0];
  const area = home ?? primary;
  const width = Math.min((saved ?? FIRST_SIZE).width, area.width);
  const height = Math.min((saved ?? FIRST_SIZE).height, area.height);
  const place = (wanted: number | undefined, start: number, room: number): number =>
    home && wanted !== undefined ? Math.min(Math.max(wanted, start), start + room) : start + Math.floor(room / 2);
  return {
    x: place(saved?.x, area.x, area.width - width),
    y: place(saved?.y, area.y, area.height - height),
    width,
    height,
  };
}
