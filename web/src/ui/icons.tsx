import type { JSX } from "preact";

const circle = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

/** Strokes on a grid of 20. */
const PATHS = {
  select: "M5 3v12l3.5-3 2.3 5 2-1-2.3-4.8H15z",
  disk: `${circle(10, 10, 7)}M10 7v6M7 10h6`,
  box: "M3 4h14v12H3zM3 11l7-7M6 16l11-11M12 16l5-5",
  circle: `${circle(10, 10, 7)}M3.5 12l8.5-8.5M8 16.5l8.5-8.5`,
  undo: "M7 4L3 8l4 4M3 8h9a4 4 0 0 1 0 8H9",
  redo: "M13 4l4 4-4 4M17 8H8a4 4 0 0 0 0 8h3",
  plus: "M10 4v12M4 10h12",
  minus: "M4 10h12",
  whole: "M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4",
  close: "M5 5l10 10M15 5L5 15",
  open: "M10 13V3M6 7l4-4 4 4M3 13v4h14v-4",
  download: "M10 3v10M6 9l4 4 4-4M3 13v4h14v-4",
  print: "M6 7V3h8v4M6 14H3V7h14v7h-3M6 11h8v6H6z",
  copy: "M7 7h10v10H7zM13 7V3H3v10h4",
  link: "M8 12l4-4M9 6l2-2a3.5 3.5 0 0 1 5 5l-2 2M11 14l-2 2a3.5 3.5 0 0 1-5-5l2-2",
  previous: "M12 4l-6 6 6 6",
  next: "M8 4l6 6-6 6",
  play: "M6 4v12l10-6z",
  pause: "M7 4v12M13 4v12",
  remove: "M4 6h12M8 6V3h4v3M6 6l1 11h6l1-11",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
