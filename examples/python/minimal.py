"""Makes room for one more disk in a tray, by moving at most one."""
import repack

tray = repack.Instance(100, 40, 40, units="mm", disks=[repack.Disk(50, 20, id="A1")])
result = tray.solve(add=1, moves=1)
print(f"{result.status}: added {result.added}, moved {result.moved}")
print("\n".join(result.instructions))
