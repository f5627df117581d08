const GAP = 6;
const MARGIN = 8;

const clamp = (value: number, max: number): number => Math.max(MARGIN, Math.min(value, max - MARGIN));

/** Puts an open popover under its anchor, or above it if there is no room, and keeps it on the screen. */
export function place(popover: HTMLElement, anchor: Element, align: 'start' | 'center' | 'end'): void {
  const { left, right, top, bottom } = anchor.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = popover;
  const x = { start: left, center: (left + right - width) / 2, end: right - width }[align];
  const y = bottom + GAP + height + MARGIN > innerHeight ? top - GAP - height : bottom + GAP;
  popover.style.left = `${clamp(x, innerWidth - width)}px`;
  popover.style.top = `${clamp(y, innerHeight - height)}px`;
}
