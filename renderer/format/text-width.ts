const ruler = document.createElement('canvas').getContext('2d');

/** How many pixels wide text is in the window's font, for charts, which must place their own labels. */
export function textWidth(text: string, size: number, weight = 400): number {
  if (!ruler) return text.length * size;
  ruler.font = `${weight} ${size}px "Inter Variable", system-ui, sans-serif`;
  return Math.ceil(ruler.measureText(text).width);
}
