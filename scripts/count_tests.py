"""Totals the cmocka cases in meson's test log, and names those that were skipped."""

import json
import re
import sys
from pathlib import Path


def cases(verdict: str, output: str) -> set[str]:
    """cmocka repeats failures and skips in its closing list, hence a set."""
    return set(re.findall(rf"^\[ +{verdict} +\] ([A-Za-z_]\w*)$", output, re.MULTILINE))


def main(log: Path) -> int:
    passed = failed = skipped = 0
    for line in log.read_text().splitlines():
        program = json.loads(line)
        output: str = program["stdout"] + program.get("stderr", "")
        succeeded: bool = program["result"] == "OK"
        passes, skips = cases("OK", output), cases("SKIPPED", output)
        passed += len(passes) if passes or skips else int(succeeded)
        # A crash or a leak fails the program without failing a case.
        failed += max(len(cases("FAILED", output)), int(not succeeded))
        skipped += len(skips)
        for name in sorted(skips):
            print(f"skipped {program['name']}: {name}")
    print(f"{passed} passed, {failed} failed" + (f", {skipped} skipped" if skipped else ""))
    return 0 if passed > 0 and failed == 0 else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
