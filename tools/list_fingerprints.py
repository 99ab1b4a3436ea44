"""Add each new ID@VERSION to rulesets/fingerprints.txt: `make fingerprints`. A line, once there, is never changed."""

from rockrules.rules.library import Library
from rockrules.rules.shipped import RULESETS

LIST = RULESETS / "fingerprints.txt"


def listed() -> dict[str, str]:
    return dict(line.split() for line in LIST.read_text(encoding="utf-8").splitlines())


def shipped(library: Library) -> dict[str, str]:
    return {str(each.origin): each.origin.fingerprint for id_ in library.shipped for each in library.versions(id_)}


if __name__ == "__main__":
    lines = sorted((shipped(Library.load()) | listed()).items())
    LIST.write_text("".join(f"{name} {fingerprint}\n" for name, fingerprint in lines), encoding="utf-8", newline="\n")
