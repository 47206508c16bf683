// The trade-off of moves against disks, as a bar chart whose bars are buttons.
import type { JSX } from "preact";
import type { Answer } from "../job/answer";
import { search } from "../work/search";
import { Section } from "./controls";

const MOST_BARS = 9;

export function Tradeoff({ answer }: { answer: Answer }): JSX.Element | null {
  const all = answer.tradeoff ?? answer.result?.result.tradeoff ?? [];
  if (all.length < 2) return null;
  // Of a long list, evenly spaced points are shown, with the first and the last.
  const bars = Math.min(all.length, MOST_BARS);
  const points = Array.from({ length: bars }, (_, i) => all[Math.round((i * (all.length - 1)) / (bars - 1))]).filter(
    (point) => point !== undefined,
  );
  const most = Math.max(...points.map((point) => point.added), 1);
  return (
    <Section title="Fewer moves, or more disks?">
      <div class="chart" role="group" aria-label="Disks added for each number of moves">
        {points.map((point) => (
          <button
            type="button"
            key={point.moves}
            aria-pressed={point.added === answer.result?.result.added}
            onClick={() => void search(point)}
          >
            <b>+{point.added}</b>
            <i style={{ height: `${(72 * point.added) / most + 2}px` }} />
            <span>
              <span class="unseen"> with </span>
              {point.moves}
              <span class="unseen"> moved</span>
            </span>
          </button>
        ))}
      </div>
      <p class="note centred">Disks moved. Pick a bar to see its layout.</p>
    </Section>
  );
}
