"""Runs a command, and prints its seconds and its peak memory in bytes. The exit status is the command's.

A child's peak starts at that of its parent, so a process that holds a large instance measures through this small one.
"""
import resource
import subprocess
import sys
import time

if __name__ == "__main__":
    start = time.perf_counter()
    status = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL).returncode
    print(time.perf_counter() - start, 1024 * resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
    sys.exit(status)
