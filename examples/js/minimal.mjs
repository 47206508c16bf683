// Makes room for one more disk in a tray, by moving at most one.
import { instructions, solve } from "repack-disks";

const tray = { width: 100, height: 40, diameter: 40, units: "mm", disks: [{ x: 50, y: 20, id: "A" }] };
const answer = await solve(tray, { add: 1, moves: 1 });

const { status, added, moved } = answer.result;
console.log(`${status}: added ${added}, moved ${moved}`);
for (const step of await instructions(answer)) console.log(step);
