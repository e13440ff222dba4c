"""What an extension's script needs beyond common.py. It calls the specify command."""

import json
import shutil
import subprocess
import sys


def get_extension_config(extension, key, default=None):
    """A setting such as `db.url`, with every layer merged."""
    command = [shutil.which("specify") or "specify", "extension", "config", extension, "--json"]
    try:
        result = subprocess.run(command, stdout=subprocess.PIPE, check=False)
    except FileNotFoundError:
        sys.exit("error: this script needs the specify command, which is not on the PATH")
    if result.returncode != 0:
        sys.exit(result.returncode)
    value = json.loads(result.stdout)
    for part in key.split("."):
        value = value.get(part) if isinstance(value, dict) else None
    return default if value is None else value
