#!/usr/bin/env python3
"""Compares argkit's public surface with the snapshot in tests/surface.txt.

What is public stays for good: a line may be added to the snapshot, but one that goes or changes
breaks somebody's program.
"""

import argparse
import difflib
import json
import os
import re
import subprocess
import sys
import tomllib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
SNAPSHOT = ROOT / "tests" / "surface.txt"
CRATES = ["argkit", "argkit-core", "argkit-derive"]
# The other auto traits are unstable, so no program can rely on them.
AUTO_TRAITS = {"Send", "Sync", "Unpin", "UnwindSafe", "RefUnwindSafe"}

Json = Any


def tagged(value: Json) -> tuple[str, Json]:
    """The name and the content of an enum's variant, as serde writes one."""
    return (value, None) if isinstance(value, str) else next(iter(value.items()))


def angled(parts: Iterable[str]) -> str:
    inner = ", ".join(parts)
    return f"<{inner}>" if inner else ""


def path(value: Json) -> str:
    """By its last name alone, so that a move between private modules changes nothing."""
    return str(value["path"]).rsplit("::", 1)[-1] + arguments(value["args"])


def arguments(value: Json) -> str:
    match tagged(value or "none"):
        case "angle_bracketed", {"args": args, "constraints": constraints}:
            return angled([*map(argument, args), *map(constraint, constraints)])
        case "parenthesized", {"inputs": inputs, "output": output}:
            return f"({', '.join(map(type_, inputs))}){returns(output)}"
    return ""


def argument(value: Json) -> str:
    kind, inner = tagged(value)
    return type_(inner) if kind == "type" else str(inner["expr"] if kind == "const" else inner)


def constraint(value: Json) -> str:
    kind, inner = tagged(value["binding"])
    return str(value["name"]) + (f" = {argument(inner)}" if kind == "equality" else colon(inner))


def bound(value: Json) -> str:
    match tagged(value):
        case "trait_bound", {"trait": trait, "modifier": modifier}:
            return ("?" if modifier == "maybe" else "") + path(trait)
        case "use", captured:
            return f"use<{', '.join(tagged(one)[1] for one in captured)}>"
    return str(value["outlives"])


def colon(bounds: Json) -> str:
    return f": {' + '.join(map(bound, bounds))}" if bounds else ""


def returns(output: Json) -> str:
    return f" -> {type_(output)}" if output else ""


def type_(value: Json) -> str:
    match tagged(value):
        case "resolved_path", inner:
            return path(inner)
        case "generic" | "primitive", name:
            return "!" if name == "never" else str(name)
        case "borrowed_ref", {"lifetime": lifetime, "is_mutable": is_mutable, "type": inner}:
            return f"&{lifetime + ' ' if lifetime else ''}{'mut ' * is_mutable}{type_(inner)}"
        case "tuple", parts:
            return f"({', '.join(map(type_, parts))})"
        case "slice", inner:
            return f"[{type_(inner)}]"
        case "array", {"type": inner, "len": length}:
            return f"[{type_(inner)}; {length}]"
        case "impl_trait", bounds:
            return f"impl {' + '.join(map(bound, bounds))}"
        case "dyn_trait", {"traits": traits}:
            return f"dyn {' + '.join(path(one['trait']) for one in traits)}"
        case "function_pointer", {"sig": signature}:
            return f"fn{parameters(signature)}"
        case "qualified_path", {"self_type": owner, "name": name}:
            return f"{type_(owner)}::{name}"
    sys.exit(f"surface.py cannot write this type; add it to `type_`: {value}")


def parameters(signature: Json) -> str:
    """Their names are left out, as no caller depends on them."""
    inputs = (type_(ty).replace("Self", "self") if name == "self" else type_(ty)
              for name, ty in signature["inputs"])
    return f"({', '.join(inputs)}){returns(signature['output'])}"


def generics(value: Json) -> tuple[str, str]:
    """The parameters, and the `where` clause."""
    declared = []
    for parameter in value["params"]:
        kind, inner = tagged(parameter["kind"])
        if kind == "lifetime":
            declared.append(parameter["name"])
        elif kind == "const":
            declared.append(f"const {parameter['name']}: {type_(inner['type'])}")
        elif not inner["is_synthetic"]:
            default = f" = {type_(inner['default'])}" if inner["default"] else ""
            declared.append(parameter["name"] + colon(inner["bounds"]) + default)
    predicates = [type_(inner["type"]) + colon(inner["bounds"])
                  for kind, inner in map(tagged, value["where_predicates"])
                  if kind == "bound_predicate"]
    return angled(declared), f" where {', '.join(sorted(predicates))}" if predicates else ""


def lines_of(index: Json, id_: int, owner: str, rename: str | None = None) -> Iterator[str]:
    """A line for an item, and for each one inside it."""
    item = index[str(id_)]
    kind, inner = tagged(item["inner"])
    name = "::".join(filter(None, [owner, rename or item["name"]]))
    declared, clause = generics(inner["generics"]) if "generics" in inner else ("", "")
    marks = " #[non_exhaustive]" * ("non_exhaustive" in item["attrs"])
    children = []
    match kind:
        case "module":
            children = inner["items"]
        case "use" if str(inner["id"]) not in index:
            yield f"{owner}::{'*' if inner['is_glob'] else inner['name']}: use {inner['source']}"
        case "use" if inner["is_glob"]:
            children = tagged(index[str(inner["id"])]["inner"])[1]["items"]
        case "use":
            yield from lines_of(index, inner["id"], owner, inner["name"])
        case "struct" | "variant":
            form, fields = tagged(inner["kind"])
            is_named = isinstance(fields, dict)
            children = (fields["fields"] if is_named else fields or []) + inner.get("impls", [])
            is_closed = None in children or is_named and fields["has_stripped_fields"]
            body = " { .. }" if is_closed else {"tuple": "()", "unit": ""}.get(form, " {}" * is_named)
            yield f"{name}: {kind}{declared}{body}{clause}{marks}"
        case "enum":
            children = inner["variants"] + inner["impls"]
            yield f"{name}: enum{declared}{clause}{marks}"
        case "trait":
            children = inner["items"]
            yield f"{name}: trait{declared}{colon(inner['bounds'])}{clause}"
            for implementation in inner["implementations"]:
                yield from lines_of(index, implementation, name)
        case "impl" if inner["trait"] is None:
            for method in inner["items"]:
                within = f" in impl{declared} {type_(inner['for'])}{clause}" * bool(declared)
                yield from (line + within for line in lines_of(index, method, owner))
        case "impl":
            trait = path(inner["trait"])
            is_unstable = inner["is_synthetic"] and trait not in AUTO_TRAITS
            is_unstable |= trait in ("StructuralPartialEq", "TrivialClone")
            if not (inner["blanket_impl"] or inner["is_negative"] or is_unstable):
                yield f"{owner}: impl{declared} {trait} for {type_(inner['for'])}{clause}"
                for member in inner["items"]:
                    if "assoc_type" in index[str(member)]["inner"]:
                        yield from lines_of(index, member, f"{owner}::<{trait}>")
        case "function":
            head = "const fn" if inner["header"]["is_const"] else "fn"
            required = "" if inner["has_body"] else " (required)"
            yield f"{name}: {head}{declared}{parameters(inner['sig'])}{clause}{required}"
        case "struct_field":
            yield f"{name}: field {type_(inner)}"
        case "constant" | "static" | "assoc_const" | "assoc_type" | "type_alias":
            yield f"{name}: {kind}{declared} {type_(inner['type']) if inner['type'] else '_'}"
        case "proc_macro":
            yield f"{name}: derive with {', '.join(inner['helpers'])}"
        case _:
            yield f"{name}: {kind}"
    for child in filter(lambda child: child is not None, children):
        yield from lines_of(index, child, name)


def items() -> Iterator[str]:
    # Some build scripts run again when RUSTC_BOOTSTRAP changes, so this build is kept apart.
    target = ROOT / "target" / "surface"
    subprocess.run(
        ["cargo", "doc", "--quiet", "--no-deps", "--all-features", f"--target-dir={target}",
         *(f"--package={crate}" for crate in CRATES)],
        cwd=ROOT, check=True,
        env={**os.environ, "RUSTC_BOOTSTRAP": "1",
             "RUSTDOCFLAGS": "-Zunstable-options --output-format=json"})
    for crate in CRATES:
        docs = json.loads((target / "doc" / f"{crate.replace('-', '_')}.json").read_bytes())
        yield from lines_of(docs["index"], docs["root"], "")


def features() -> Iterator[str]:
    for crate in CRATES:
        table = tomllib.loads((ROOT / crate / "Cargo.toml").read_text("utf-8")).get("features", {})
        for name in table.keys() - {"default"}:
            yield f"feature {crate}/{name}" + " (default)" * (name in table["default"])


def attributes() -> Iterator[str]:
    cases = (ROOT / "argkit-derive/src/model/case.rs").read_text("utf-8")
    for case in re.findall(r'\("([\w-]+)", Self::', cases):
        yield f"#[command(rename_all ..)]: {case}"
    source = (ROOT / "argkit-derive/src/attr/key.rs").read_text("utf-8")
    for family in ["arg", "command"]:
        [rows] = re.findall(rf"const {family.upper()}: &\[Spec\] = &\[(.*?)\n\];", source, re.S)
        for shared, text in re.findall(r"const ([A-Z_]+): (?:Spec|Form) =(.*?);\n", source, re.S):
            rows = re.sub(rf"\b{shared},", lambda _: f"{text},", rows)
        row = r'(bare|maybe|with)\(\s*Key::\w+,\s*"(\w+)"(?:,\s*Form::Words?\(&\[(.*?)\])?'
        for maker, name, words in re.findall(row, rows, re.S):
            for word in re.findall(r'"(\w+)"', words):
                yield f"#[{family}({name} ..)]: {word}"
            if maker != "with":
                yield f"#[{family}({name})]"
            if maker != "bare":
                yield f"#[{family}({name} ..)]"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--update", action="store_true", help="write the snapshot")
    is_update = parser.parse_args().update

    lines = [f"{line}\n" for part in (features, attributes, items) for line in sorted(set(part()))]
    if is_update:
        SNAPSHOT.write_text("".join(lines), "utf-8")
        return
    known = SNAPSHOT.read_text("utf-8").splitlines(keepends=True)
    if lines != known:
        sys.stdout.writelines(difflib.unified_diff(known, lines, "snapshot", "now", n=0))
        sys.exit("the public surface has changed; if that is meant, run `scripts/surface.py --update`")


if __name__ == "__main__":
    main()
