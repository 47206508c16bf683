// The JSON format of repack's files, as types. Lengths are in any one unit.
import type { Action, LayerRole, Status, Stop } from "../generated/types.js";

export type Point = [x: number, y: number];

/** A corner, and the bulge of the edge that leaves it, as in DXF: 0 is straight, and 1 is half a circle. */
export type Corner = [x: number, y: number, bulge?: number];

/** A box in a drawing. */
export type Place = [left: number, bottom: number, right: number, top: number];

export interface Disk {
  x: number;
  y: number;
  /** A locked disk never moves. */
  locked?: boolean;
  /** Tells this disk from the others. */
  id?: string;
  /** Says which part it is, such as "lid". */
  name?: string;
  /** Its own size. The instance must then say `format: 2`. */
  diameter?: number;
  /** In a result: where a moved disk was. */
  from?: Point;
  /** In a result: the disk is new. */
  added?: boolean;
  /** In a result: a new disk's index into the parts. */
  part?: number;
}

/** A shape that disks stay the gap away from. One with a `boundary` is also written with the `polygon` about it. */
export interface KeepOut {
  circle?: [x: number, y: number, radius: number];
  polygon?: Point[];
  boundary?: Corner[];
  curve_error?: number;
}

/** A sheet and the disks on it. */
export interface Instance {
  /** 2 if a disk has a diameter of its own. */
  format?: number;
  width: number;
  height: number;
  /** That of each disk that states none, and of those that `add` adds. An order needs none. */
  diameter?: number;
  /** The lower left corner. */
  origin?: Point;
  units?: string;
  /** The px to the inch on which the true size rests, if that is a guess. */
  guessed_dpi?: number;
  /** The least distance between disks, edge to edge. */
  gap?: number;
  /** The least distance from a disk to the sheet's edge. */
  margin?: number;
  /** The most by which a layout may break any distance. */
  tolerance?: number;
  /** The most by which disks that stay may break their distances, for measured positions. */
  given_tolerance?: number;
  /** The sheet is the circle inscribed in the rectangle. */
  round?: boolean;
  /** A polygon that narrows the rectangle. An outline with arcs is written with this too, on its safe side. */
  outline?: Point[];
  /** An outline with arcs. */
  boundary?: Corner[];
  keep_out?: KeepOut[];
  arc_error?: number;
  curve_error?: number;
  disks?: Disk[];
}

/** One size of an order. Without `wanted`, it fills the room that the others leave. */
export interface Part {
  diameter: number;
  wanted?: number | undefined;
  name?: string | undefined;
}

/** What results and plans both say. `optimal` and `infeasible` are said only when proven. */
export interface Outcome {
  status: Status;
  stop: Stop;
  added: number;
  moved: number;
  seconds: number;
  /** The seconds until this layout was found. */
  found_after: number;
  /** Only with an order. */
  parts?: (Part & { added: number })[];
}

/** A verified layout and what is proven about it. Its disks are the given ones in their order, then the new ones. */
export interface Result extends Instance {
  /** With `certify`, the text of the file that repack-verify checks. A run that was aborted has none. */
  certificate?: string;
  diameter: number;
  tolerance: number;
  disks: Disk[];
  result: Outcome & {
    /** No layout within the move budget adds more. */
    added_upper_bound: number;
    /** No layout adds the disks that were asked for with fewer moves. */
    moved_lower_bound: number;
    /** The area of all disks over that of the sheet. */
    yield: number;
    /** The most found to fit at each move budget where that rises. */
    tradeoff: { moves: number; added: number }[];
    /** Sentences that say what is proven, and by which argument. */
    proof: string[];
    /** Only if the run gave any. */
    warnings?: string[];
    /** The work in an order that one gripper can follow, by index into `disks`. Empty if nothing moves. */
    steps: { action: Action; disk: number }[];
    /** Only with rows: how to mark them out. */
    set_out?: { first: Point; angle: number; step: number; rows: { place: number; offset: number; count: number }[] };
  };
}

/** Sheets that are at hand and cost nothing, and stock that can be bought. A `source` names each in the plan. */
export interface Inventory {
  sheets?: (Instance & { source?: string })[];
  /** The cost defaults to the area, and any number are available unless stated. */
  stock?: (Instance & { source?: string; cost?: number; available?: number })[];
}

/** Layouts that add disks over several sheets: all given ones in their order, then those to buy, with their cost. */
export interface Plan {
  plan: Outcome & { cost: number; cost_lower_bound: number; proof?: string[] };
  sheets: (Result & { source: string; cost?: number })[];
}

/** A judgement of a layout as it stands. */
export interface Report {
  valid: boolean;
  /** The worst first. `disks` has two that overlap, or one that enters `keep_out` or else leaves the sheet. */
  faults: { disks: number[]; keep_out: number | null; amount: number; message: string }[];
  tolerance: number;
  worst_overlap: number;
  density: number;
  /** At least this many more fit with no move. */
  free_places: number;
  /** At most this many more fit with no move. */
  added_upper_bound: number;
  warnings: string[];
}

/** A layer of a drawing. */
export interface Layer {
  name: string;
  hidden: boolean;
  role: LayerRole | null;
  shapes: number;
  place: Place | null;
}

/** The latest figures of a run. */
export interface Progress {
  seconds: number;
  /** The part of the time or work limit that is spent, from 0 to 1. */
  fraction: number;
  added: number;
  moved: number;
  added_upper_bound: number;
  moved_lower_bound: number;
}
