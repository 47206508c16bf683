// The worked example that each question opens on.
import tray from "../../../examples/tray.json";
import { type Job, newJob, type Question } from "./job";

const sizes = (...rows: [string, string, string][]): Job["sizes"] =>
  rows.map(([diameter, count, name]) => ({ diameter, count, name }));

export const examples: Record<Question, Job> = {
  count: newJob({
    question: "count",
    width: "1200",
    height: "800",
    across: "800",
    sizes: [{ diameter: "94" }],
    seconds: "5",
  }),
  room: newJob({
    question: "room",
    width: String(tray.width),
    height: String(tray.height),
    disks: tray.disks,
    givenDiameter: String(tray.diameter),
    sizes: [{ diameter: String(tray.diameter) }],
    gap: String(tray.gap),
    margin: String(tray.margin),
    moves: "6",
    seconds: "5",
  }),
  smallest: newJob({
    question: "smallest",
    height: "30",
    sizes: sizes(["14", "3", "power"], ["8.5", "7", "control"], ["5.5", "12", "data"]),
    seconds: "5",
  }),
  buy: newJob({
    question: "buy",
    width: "600",
    height: "400",
    sizes: sizes(["180", "40", "lid"], ["120", "60", "flange"], ["60", "120", "spacer"]),
    gap: "2",
    margin: "5",
    moves: "0",
    stock: [
      { width: "1000", height: "500", cost: "18" },
      { width: "1250", height: "625", cost: "27" },
    ],
    seconds: "5",
  }),
};
