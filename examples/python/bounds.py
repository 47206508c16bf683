"""Reproduces the rectangles of the table "Bounds on empty sheets" in docs/benchmarks.md. It takes about 20 s."""
import repack

print("| sheet | found | at most |\n|---|---|---|")
for width, height in (4, 4), (5.3, 3.7), (20, 3.3), (30, 24), (2, 164), (2.2, 60):
    result = repack.Instance(width, height, diameter=1).solve(time_limit=5)
    print(f"| {width} x {height} | {result.added} | {result.added_upper_bound} |", flush=True)
