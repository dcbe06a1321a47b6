"""Twenty students press Run All at the same moment, each on a different lesson."""

import os
from concurrent.futures import ProcessPoolExecutor

from .kernels import LESSONS, run_all
from .timing import heading, row

STUDENTS = 20


def main() -> None:
    with ProcessPoolExecutor(STUDENTS) as pool:
        seconds, cpu, megabytes = zip(*pool.map(run_all, LESSONS[-STUDENTS:]), strict=True)
    heading("Kernels", "Cores", "Last one done (s)", "CPU each (s)", "Sum of peak memory (MB)")
    each = sum(cpu) / STUDENTS
    row(STUDENTS, os.cpu_count(), f"{max(seconds):.0f}", f"{each:.1f}", f"{sum(megabytes):.0f}")
