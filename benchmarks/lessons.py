"""Run All on each lesson, alone in a fresh kernel."""

import statistics

from .kernels import LESSONS, run_all
from .timing import heading, row


def main() -> None:
    heading("Lesson", "Run All (s)", "CPU (s)", "Peak memory (MB)")
    costs = []
    for path in LESSONS:
        costs.append(cost := run_all(path))
        row(path.name[:2], f"{cost.seconds:.1f}", f"{cost.cpu:.1f}", f"{cost.megabytes:.0f}")
    seconds, cpu, megabytes = map(statistics.median, zip(*costs, strict=True))
    row("Median", f"{seconds:.1f}", f"{cpu:.1f}", f"{megabytes:.0f}")
