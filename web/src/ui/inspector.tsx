// The numbers of the selected disk or keep-out, so that all that the pointer does can be typed too.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Disk, KeepOut } from "repack-disks";
import { boxKeepOut, changeDisk, putKeepOut, remove, selectNeighbour, shiftedKeepOut, tidy } from "../job/edits";
import { endGesture, job, selection } from "../job/store";
import { KEYS_HELP } from "../view/keys";
import { boundsOf } from "../view/scene";
import { faults, sheet } from "../work/inspection";
import { lengthOf, type Range } from "../work/values";
import { Button, Checkbox, Input, Section } from "./controls";
import { counted, lengthText, sentence } from "./wording";

const MOST_FAULTS_LISTED = 5;

interface LengthProps {
  label: string;
  value: number;
  range?: Range;
  onChange: (value: number) => void;
}

/** It shows what is being typed while it has the focus or is bad, and else the value, which a drag may change. */
function Length({ label, value, range = "any", onChange }: LengthProps): JSX.Element {
  const typed = useSignal<string | undefined>(undefined);
  const error = useSignal<string | undefined>(undefined);
  const take = async (text: string): Promise<void> => {
    typed.value = text;
    try {
      const length = await lengthOf(text, job.value.units, range);
      error.value = undefined;
      onChange(length);
    } catch (failure) {
      error.value = (failure as Error).message;
    }
  };
  const leave = (): void => {
    endGesture();
    if (!error.value) typed.value = undefined;
  };
  return (
    <Input
      label={label}
      unit={job.value.units}
      value={typed.value ?? String(tidy(value))}
      error={error.value}
      onInput={(text) => void take(text)}
      onBlur={leave}
    />
  );
}

function DiskFields({ disk, index }: { disk: Disk; index: number }): JSX.Element {
  const change = (next: Partial<Disk>): void => changeDisk(index, next, `disk ${index} ${Object.keys(next).join()}`);
  return (
    <>
      <div class="row">
        <Length label="Centre x" value={disk.x} onChange={(x) => change({ x })} />
        <Length label="Centre y" value={disk.y} onChange={(y) => change({ y })} />
      </div>
      <div class="row">
        <Input label="Label" value={disk.id ?? ""} onInput={(id) => change({ id: id || undefined })} />
        <Length
          label="Own diameter"
          range="positive"
          value={disk.diameter ?? sheet.value?.diameter ?? 0}
          onChange={(diameter) => change({ diameter })}
        />
      </div>
      <Checkbox
        label="Locked: it never moves"
        checked={disk.locked ?? false}
        onChange={(locked) => changeDisk(index, { locked })}
      />
    </>
  );
}

function KeepOutFields({ keepOut, index }: { keepOut: KeepOut; index: number }): JSX.Element {
  const put = (next: KeepOut): void => putKeepOut(index, next, `keep-out ${index}`);
  const { circle, polygon = [] } = keepOut;
  const [left, bottom, right, top] = circle
    ? [circle[0], circle[1], 0, 0]
    : boundsOf(polygon.map(([x, y]) => [x, y, x, y]));
  const isBox =
    !keepOut.boundary &&
    polygon.length === 4 &&
    polygon.every(([x, y]) => (x === left || x === right) && (y === bottom || y === top));
  return (
    <>
      <div class="row">
        <Length
          label={circle ? "Centre x" : "Left"}
          value={left}
          onChange={(x) => put(shiftedKeepOut(keepOut, [x - left, 0]))}
        />
        <Length
          label={circle ? "Centre y" : "Bottom"}
          value={bottom}
          onChange={(y) => put(shiftedKeepOut(keepOut, [0, y - bottom]))}
        />
      </div>
      {circle && (
        <Length
          label="Its diameter"
          range="notNegative"
          value={2 * circle[2]}
          onChange={(across) => put({ circle: [left, bottom, across / 2] })}
        />
      )}
      {isBox && (
        <div class="row">
          <Length
            label="Its width"
            range="positive"
            value={right - left}
            onChange={(width) => put(boxKeepOut([left, bottom], [left + width, top]))}
          />
          <Length
            label="Its height"
            range="positive"
            value={top - bottom}
            onChange={(height) => put(boxKeepOut([left, bottom], [right, bottom + height]))}
          />
        </div>
      )}
    </>
  );
}

function faultText({ disks, keep_out, amount }: (typeof faults.value)[number]): string {
  const [first, second] = disks.map((index) => job.value.disks[index]?.id ?? `disk ${index + 1}`);
  const what = second
    ? `is too near ${second}`
    : keep_out === null
      ? "is too near the edge, or past it,"
      : `is too near keep-out ${keep_out + 1}`;
  return `${first} ${what} by ${lengthText(Number(amount.toPrecision(3)), job.value.units)}.`;
}

export function Faults(): JSX.Element {
  const all = faults.value;
  return (
    <div role="status">
      {all.length > 0 && (
        <section class="faults">
          <h2>{counted(all.length, "overlap")}</h2>
          <ul>
            {all.slice(0, MOST_FAULTS_LISTED).map((fault, i) => (
              <li key={i}>{sentence(faultText(fault))}</li>
            ))}
          </ul>
        </section>
      )}
    </div>
  );
}

/** Says what is selected, for a screen reader. */
export function selectionText(): string {
  const chosen = selection.value;
  const disk = chosen?.type === "disk" ? job.value.disks[chosen.index] : undefined;
  if (!chosen || !disk) return chosen ? `Keep-out ${chosen.index + 1}` : "";
  return `Disk ${disk.id ?? chosen.index + 1} at ${lengthText(disk.x)}, ${lengthText(disk.y)}${disk.locked ? ", locked" : ""}`;
}

export function Inspector(): JSX.Element {
  const { disks, keepOuts } = job.value;
  const chosen = selection.value;
  const disk = chosen?.type === "disk" && disks[chosen.index];
  const keepOut = chosen?.type === "keepOut" && keepOuts[chosen.index];
  const title = !chosen
    ? "Edit the sheet"
    : disk
      ? `Disk ${chosen.index + 1} of ${disks.length}`
      : `Keep-out ${chosen.index + 1} of ${keepOuts.length}`;
  return (
    <Section title={title}>
      {!chosen && (
        <p class="note">
          Use the tools above the picture to place disks and to draw keep-outs, such as clamps. Click one to move, label
          or lock it.
        </p>
      )}
      {disk && <DiskFields key={chosen.index} disk={disk} index={chosen.index} />}
      {keepOut && <KeepOutFields key={chosen.index} keepOut={keepOut} index={chosen.index} />}
      {disks.length + keepOuts.length > 0 && (
        <div class="buttons">
          <Button label="Select the previous" icon="previous" isCompact onClick={() => selectNeighbour(-1)} />
          <Button label="Select the next" icon="next" isCompact onClick={() => selectNeighbour(1)} />
          <Button label="Delete" icon="remove" isIdle={!chosen} onClick={() => chosen && remove(chosen)} />
        </div>
      )}
      <details>
        <summary>Keys in the picture</summary>
        <p class="note">{KEYS_HELP}</p>
      </details>
    </Section>
  );
}
