"""Runs mortl, its Java benchmarks, the C yardstick and the peers, and prints tables."""

import json
import os
import subprocess
import time
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
HOME = ROOT / "mortl-cli/target/mortl"
LAUNCHER = Path(os.environ.get("MORTL") or HOME / "bin/mortl").absolute()
PEERS = Path(os.environ.get("PEERS") or ROOT / "benchmarks/target/peers").absolute() / "bin/python"
WORK = ROOT / "benchmarks/target/work"
RESULTS = WORK / "results"
LAYERED = ROOT / "benchmarks/cases/layered.toml"
IS_X86 = os.uname().machine == "x86_64"


@dataclass(frozen=True)
class Size:
    """A square mesh and a record, on which both mortl and the yardstick run."""

    elements: int
    degree: int
    step_s: float
    steps: int

    def keys(self):
        return [f"mesh.elements=[{self.elements},{self.elements}]", f"mesh.degree={self.degree}",
                f"time.step_s={self.step_s}", f"time.steps={self.steps}"]

    def __str__(self):
        return f"{self.elements} × {self.elements}, degree {self.degree}, {self.steps} steps"


PAPER = Size(201, 1, 0.001, 4000)
FINE = Size(600, 1, 0.0004, 10000)


@dataclass(frozen=True)
class Platform:
    """A Java, with the flags that give it, the C compiler and OpenBLAS the same vector width."""

    name: str
    java_home: str = os.environ.get("JAVA_HOME", "")
    java_flags: list = field(default_factory=list)
    c_flags: list = field(default_factory=list)
    blas_settings: dict = field(default_factory=dict)


DEFAULT = Platform("default")


def run(command, **environment):
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True, cwd=ROOT,
                          env={**os.environ, **environment})
    if done.returncode:
        raise SystemExit(f"{' '.join(done.args)} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def build():
    if not os.environ.get("MORTL"):
        run([ROOT / "mortl", "--version"])
        run("mvn -B -q -Dquick -Dmaven.test.skip -Pbenchmarks -pl benchmarks -am package".split())
    # A launcher's first start makes its class archive, which no timing should include.
    run([LAUNCHER, "--version"])
    WORK.mkdir(parents=True, exist_ok=True)


def mortl(command, case, keys=(), options=(), threads=1, heap="1g", platform=DEFAULT):
    """The job's summary, with the time of the whole process as `wall_seconds` and `processor_seconds`."""
    start, used = time.perf_counter(), processor_seconds()
    run([LAUNCHER, command, *([case] if case else []), "--out", RESULTS, "--threads", threads, *options,
         *[word for key in keys for word in ("--set", key)]],
        JAVA_OPTS=" ".join([f"-Xmx{heap}", *platform.java_flags]), JAVA_HOME=platform.java_home)
    seconds = time.perf_counter() - start
    return {**json.loads((RESULTS / "summary.json").read_text()), "wall_seconds": seconds,
            "processor_seconds": processor_seconds() - used}


def processor_seconds():
    times = os.times()
    return times.children_user + times.children_system


def peer(script, *arguments):
    """The figures that a script of `peers` prints, on one thread."""
    return json.loads(run([PEERS, ROOT / "benchmarks/peers" / script, *arguments], OPENBLAS_NUM_THREADS="1",
                          OMP_NUM_THREADS="1", MKL_NUM_THREADS="1"))


def java(arguments, platform=DEFAULT):
    target = ROOT / "benchmarks/target"
    path = os.pathsep.join(str(part) for part in (target / "classes", target / "dependency/*", HOME / "lib/*"))
    launcher = Path(platform.java_home, "bin/java") if platform.java_home else "java"
    return run([launcher, f"@{HOME}/bin/jvm.options", *platform.java_flags, "-cp", path, *arguments])


class Stopwatch:
    """Takes turns between the yardstick and mortl, and keeps the best of each, since a machine's speed drifts."""

    def __init__(self, source, rounds):
        self.source = source
        self.rounds = rounds

    def yardstick(self, size, platform=DEFAULT):
        program = WORK / "yardstick"
        run(["cc", "-O3", "-march=native", "-ffast-math", *platform.c_flags, f"-DP={size.degree}", "-o", program,
             self.source, "-lm"])
        return json.loads(run([program, size.elements, size.steps]))["seconds"]

    def best(self, *jobs):
        """For each job, its least time, or its summary with the least of each time."""
        rounds = [[job() for job in jobs] for _ in range(self.rounds)]
        return [least(results) for results in zip(*rounds)]


def least(results):
    if not isinstance(results[0], dict):
        return min(results)
    return {key: min(result[key] for result in results) if isinstance(value, float) else value
            for key, value in results[0].items()}


def table(title, header, rows):
    print(f"\n## {title}\n\n| {' | '.join(header)} |\n{'|---' * len(header)}|", flush=True)
    for row in rows:
        print(f"| {' | '.join(f'{cell:.3g}' if isinstance(cell, float) else str(cell) for cell in row)} |", flush=True)
