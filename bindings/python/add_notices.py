"""Adds to a wheel the licence notices of the other projects' code that it carries.

The notices are those of the Debian packages that the code came from.
"""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

# CLI11 is all headers, so it leaves no file in the wheel. So is Boost, whose licence asks for no
# notice with compiled code.
HEADERS = ("CLI/CLI.hpp",)
# A notice may refer to the full text of a common licence. In these packages the GPL covers only
# build scripts and Debian's own files, which the wheel does not carry.
COMMON_LICENCE = re.compile(r"/usr/share/common-licenses/(?!GPL)[\w.-]*\w")


def original_name(bundled: Path) -> str:
    """auditwheel puts a hash into the name: `libx-0123abcd.so.1` is a copy of `libx.so.1`."""
    return re.sub(r"-[0-9a-f]{8}(?=\.)", "", bundled.name)


def notice_of(file: str) -> Path:
    """The notice of the package that installed a file whose path ends so."""
    found = subprocess.run(["dpkg", "-S", f"*/{file}"], capture_output=True, text=True, check=False)
    notice = Path("/usr/share/doc", found.stdout.partition(":")[0], "copyright")
    if found.returncode != 0 or not notice.is_file():
        sys.exit(f"no licence notice was found for {file}, so the wheel may not be passed on")
    return notice


def add_notices(unpacked: Path) -> None:
    (metadata,) = unpacked.glob("*.dist-info")
    folder = metadata / "licenses" / "third-party"
    folder.mkdir(parents=True, exist_ok=True)
    for file in (*HEADERS, *map(original_name, unpacked.glob("*.libs/*"))):
        notice = notice_of(file)
        shutil.copyfile(notice, folder / f"{notice.parent.name}.txt")
        for licence in map(Path, COMMON_LICENCE.findall(notice.read_text(errors="replace"))):
            if licence.is_file():
                shutil.copyfile(licence, folder / licence.name)


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("wheel", type=Path)
    wheel = options.parse_args().wheel
    tool = sys.executable, "-m", "wheel"
    with tempfile.TemporaryDirectory() as scratch:
        subprocess.run([*tool, "unpack", "--dest", scratch, wheel], check=True)
        (unpacked,) = Path(scratch).iterdir()
        add_notices(unpacked)
        wheel.unlink()
        subprocess.run([*tool, "pack", "--dest-dir", wheel.parent, unpacked], check=True)


if __name__ == "__main__":
    main()
