"""What a piece of work takes, for the races of whole commands."""
import resource
import time
from collections.abc import Callable
from typing import NamedTuple


class Timing(NamedTuple):
    wall: float
    cpu: float  # Of the processes that it started and waited for.


def cpu_so_far() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(work: Callable[[], object]) -> Timing:
    start, cpu = time.perf_counter(), cpu_so_far()
    work()
    return Timing(time.perf_counter() - start, cpu_so_far() - cpu)
