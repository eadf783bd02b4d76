#!/usr/bin/env python3
"""Moves published clap programs to argkit, and runs their own tests before and after.

The programs are those of programs.toml. They are fetched from the registry into a folder outside the
checkout, where what was measured before the move is kept for the next run.
"""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
import tomllib
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
# One profile for all, so that sizes compare and the programs share their built dependencies.
PROFILE = {
    "CARGO_INCREMENTAL": "0",
    "CARGO_PROFILE_DEV_DEBUG": "false",
    "CARGO_PROFILE_RELEASE_CODEGEN_UNITS": "16",
    "CARGO_PROFILE_RELEASE_DEBUG": "false",
    "CARGO_PROFILE_RELEASE_LTO": "false",
    "CARGO_PROFILE_RELEASE_OPT_LEVEL": "3",
    "CARGO_PROFILE_RELEASE_PANIC": "unwind",
    "CARGO_PROFILE_RELEASE_STRIP": "true",
    "INSTA_UPDATE": "no",
    "RUST_BACKTRACE": "0",
}


@dataclass
class Program:
    name: str
    version: str
    # For `cargo test`, to leave out the tests that need a network.
    test: list[str] = field(default_factory=list)
    # For a program that builds only with the dependencies that it was published with.
    keeps_lock: bool = False

    @property
    def release(self) -> str:
        return f"{self.name}-{self.version}"


def run(command: list[str], folder: Path, log: str) -> tuple[int, str]:
    """Runs a command in a program's folder, and keeps what it printed beside that folder."""
    environment = os.environ | PROFILE | {"CARGO_TARGET_DIR": str(folder.parent.parent / "target")}
    done = subprocess.run(
        command,
        cwd=folder,
        env=environment,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        errors="replace",
    )
    (folder.parent / f"{log}.log").write_text(done.stdout)
    return done.returncode, done.stdout


def unpack(program: Program, work: Path) -> Path:
    """A fresh copy of the release, always at the same place, as some tests print their paths."""
    home = work / program.release
    folder = home / program.release
    home.mkdir(parents=True, exist_ok=True)
    cache = Path(os.environ.get("CARGO_HOME", Path.home() / ".cargo")) / "registry" / "cache"
    archive = f"*/{program.release}.crate"
    if not any(cache.glob(archive)):
        fetch = ["cargo", "info", "--quiet", f"{program.name}@{program.version}"]
        subprocess.run(fetch, cwd=home, check=True, stdout=subprocess.DEVNULL)
    shutil.rmtree(folder, ignore_errors=True)
    with tarfile.open(next(cache.glob(archive))) as files:
        files.extractall(home, filter="data")
    for path in folder.rglob("*"):
        # An archive's dates are old, and cargo would take an earlier build for this one.
        os.utime(path, follow_symlinks=False)
    for pin in ["rust-toolchain", "rust-toolchain.toml"]:
        (folder / pin).unlink(missing_ok=True)
    # The newest versions are resolved once, and serve both builds.
    if not (home / "Cargo.lock").exists():
        if not program.keeps_lock:
            run(["cargo", "generate-lockfile"], folder, "lock")
        shutil.copy(folder / "Cargo.lock", home)
    shutil.copy(home / "Cargo.lock", folder)
    return folder


def passing_tests(program: Program, folder: Path, log: str) -> list[str] | None:
    """The tests that pass, or `None` if the program or its tests do not compile."""
    if run(["cargo", "test", "--no-run", *program.test], folder, log)[0] != 0:
        return None
    return passed_in(run(["cargo", "test", "--no-fail-fast", *program.test], folder, log)[1])


def passed_in(output: str) -> list[str]:
    """What a test prints may come between its name and its `ok`, so this goes by the list of failures."""
    passed = []
    for part in re.split(r"^ +(?:Running |(?=Doc-tests))", output, flags=re.MULTILINE)[1:]:
        suite = re.split(r" \(|(?<=Doc-tests)", part, maxsplit=1)[0]
        failed = part.rpartition("\nfailures:\n")[2].splitlines() if "\nfailures:\n" in part else []
        # A suite that crashed has no such list.
        ending = r"(?!ignored)" if "\ntest result: " in part else r"ok$"
        for test in re.findall(rf"^test (.*?)(?: - [a-z ]+)? \.\.\. {ending}", part, re.MULTILINE):
            if f"    {test}" not in failed:
                # A doctest is named by its line, which moves.
                passed.append(f"{suite}: {test.partition(' (line ')[0]}")
    return passed


def size(folder: Path, log: str) -> int | None:
    """The bytes of the program's largest release binary."""
    output = run(["cargo", "build", "--release", "--message-format=json"], folder, log)[1]
    messages = [json.loads(line) for line in output.splitlines() if line.startswith("{")]
    binaries = [message["executable"] for message in messages if message.get("executable")]
    return max(map(os.path.getsize, binaries), default=None)


def kept(path: Path, measure: Callable[[], Any]) -> Any:
    if not path.exists():
        path.write_text(json.dumps(measure()))
    return json.loads(path.read_text())


def row(program: Program, work: Path, tool: Path, with_sizes: bool) -> list[str]:
    folder = unpack(program, work)
    migrate = [str(tool), "migrate", "--path", str(ROOT / "argkit")]
    status, said = run([*migrate, "--dry-run"], folder, "migrate")
    if status != 0:
        places = len(re.findall(r"^\S+:\d+: ", said, re.MULTILINE))
        return [f"{places} for a person" if places else "the tool failed", "", ""]
    before = kept(folder.parent / "tests.json", lambda: passing_tests(program, folder, "tests-before"))
    if before is None:
        return ["does not build as published", "", ""]
    old_size = with_sizes and kept(folder.parent / "size.json", lambda: size(folder, "size-before"))

    # Tests and build scripts may have left files behind.
    folder = unpack(program, work)
    if run(migrate, folder, "migrate")[0] != 0:
        return ["the tool failed", "", ""]
    after = passing_tests(program, folder, "tests-after")
    if after is None:
        return ["moved, but does not build", "", ""]
    lost = [test for test in before if test not in after]
    for test in lost:
        print(f"{program.name} lost {test}", file=sys.stderr)
    new_size = old_size and size(folder, "size-after")
    sizes = f"{old_size / 1024:,.0f} to {new_size / 1024:,.0f}" if new_size else ""
    return ["yes", f"{len(before) - len(lost)} of {len(before)}", sizes]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="only these programs")
    parser.add_argument("--dir", type=Path, default=Path(tempfile.gettempdir()) / "argkit-programs")
    parser.add_argument("--sizes", action="store_true", help="also build for release, which is slow")
    options = parser.parse_args()

    listed = tomllib.loads((ROOT / "scripts" / "programs.toml").read_text())
    if unknown := set(options.names) - set(listed):
        parser.error(f"not in programs.toml: {', '.join(sorted(unknown))}")
    subprocess.run(["cargo", "build", "--quiet", "--package=cargo-argkit"], cwd=ROOT, check=True)
    tool = ROOT / os.environ.get("CARGO_TARGET_DIR", "target") / "debug" / "cargo-argkit"

    print("| Program | Moved | Tests kept | KiB |\n|---|---|--:|--:|")
    for name in options.names or listed:
        program = Program(name, **listed[name])
        cells = row(program, options.dir.resolve(), tool, options.sizes)
        print(f"| {name} {program.version} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
