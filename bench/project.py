"""One generated program, and the measurements that can be taken of it."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import sys
import time
from pathlib import Path

WORK = Path(__file__).resolve().parent / "target"

_MANIFEST = """[package]
name = "app"
edition = "2021"
[workspace]
[features]
show = []
[dependencies]
{}
[profile.release]
strip = true
# As for a crate from a registry. Cargo would otherwise treat argkit alone, which has a path, as code being edited.
[profile.dev.package."*"]
incremental = false
"""


class Project:
    def __init__(self, name: str, dependency: str, source: str) -> None:
        self.folder, self.source = WORK / name, source
        self._write("Cargo.toml", _MANIFEST.format(dependency))
        self._write("src/main.rs", source)

    def _write(self, name: str, text: str) -> None:
        path = self.folder / name
        # To touch an unchanged file would make cargo build it again.
        if not path.exists() or path.read_text() != text:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text)

    def cargo(self, *words: str) -> str:
        env = os.environ | {"CARGO_TARGET_DIR": "target"}
        done = subprocess.run(["cargo", *words], cwd=self.folder, env=env, capture_output=True, text=True)
        if done.returncode != 0:
            sys.exit(f"cargo {words[0]} failed in {self.folder}:\n{done.stderr[-3000:]}")
        return done.stdout

    def check(self, line: list[str], evidence: list[str]) -> None:
        shown = self.cargo("run", "--features", "show", "--", *line)
        if missing := [piece for piece in evidence if piece not in shown]:
            sys.exit(f"{self.folder.name} misread the line: {missing} is not in {shown}")

    def kib(self) -> int:
        self.cargo("build", "--release")
        return (self.folder / "target/release/app").stat().st_size // 1024

    def _valgrind(self, options: list[str], pattern: str, line: list[str]) -> int:
        valgrind = shutil.which("valgrind") or sys.exit("the benchmark needs valgrind")
        command = [valgrind, *options, "target/release/app", *line]
        report = subprocess.run(command, cwd=self.folder, env={}, capture_output=True, text=True).stderr
        found = re.search(pattern, report) or sys.exit(f"valgrind gave no count:\n{report[-3000:]}")
        return int(found[1].replace(",", ""))

    def instructions(self, line: list[str]) -> int:
        return self._valgrind(["--tool=callgrind", "--callgrind-out-file=/dev/null"], r"Collected : (\d+)", line)

    def allocations(self, line: list[str]) -> int:
        return self._valgrind([], r"heap usage: ([\d,]+) allocs", line)

    def bytes_allocated(self, line: list[str]) -> int:
        return self._valgrind([], r"([\d,]+) bytes allocated", line)

    def _timed_build(self) -> float:
        start = time.perf_counter()
        self.cargo("build")
        return time.perf_counter() - start

    def build_seconds(self, rounds: int = 3) -> tuple[float, float]:
        """The best debug build from nothing, and the best after an edit to the declaration's file."""
        clean, edited = [], []
        self.cargo("fetch")
        for number in range(rounds):
            shutil.rmtree(self.folder / "target/debug", ignore_errors=True)
            clean.append(self._timed_build())
            self._write("src/main.rs", self.source.replace("fn main() {", f"fn main() {{ std::hint::black_box({number});"))
            edited.append(self._timed_build())
            self._write("src/main.rs", self.source)
        return min(clean), min(edited)

    def own_build_seconds(self) -> float:
        """A debug build of this crate from nothing, with its dependencies built."""
        self.cargo("build")
        self.cargo("clean", "--package", "app")
        return self._timed_build()
