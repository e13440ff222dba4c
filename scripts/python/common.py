"""Functions for the scripts in this folder and for those of extensions.

The work is done by `specify script`, so the specify command must be on the PATH.
"""

import json
import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace


def _run(arguments, **options):
    program = shutil.which("specify")
    if program is None:
        sys.exit(
            "error: the Python scripts need the specify command, which is not on the PATH\n"
            "hint: install specify, or switch to the bash scripts with"
            " 'specify init --here --script sh'"
        )
    # Not on the command line: on Windows that passes through cmd.exe, which acts on & and %.
    call = json.dumps(arguments)
    return subprocess.run(
        [program, "script", "--stdin"], input=call, encoding="utf-8", check=False, **options
    )


def forward(name):
    """Run a script with this process's arguments. Returns only if it succeeds."""
    sys.stdout.flush()
    status = _run([name, *sys.argv[1:]]).returncode
    if status != 0:
        sys.exit(status)


def _call(function, *arguments, optional=False):
    """The output of a function of common.sh. If optional, status 1 gives None."""
    given = [str(argument) for argument in arguments if argument is not None]
    result = _run(["common", function, *given], stdout=subprocess.PIPE)
    if optional and result.returncode == 1:
        return None
    if result.returncode != 0:
        sys.exit(result.returncode)
    return result.stdout


def _line(function, *arguments):
    return _call(function, *arguments).rstrip("\n")


def _optional_path(function, *arguments):
    output = _call(function, *arguments, optional=True)
    return None if output is None else Path(output.rstrip("\n"))


def find_specify_root(start_dir=None):
    return _optional_path("find_specify_root", start_dir)


def resolve_specify_init_dir():
    return Path(_line("resolve_specify_init_dir"))


def get_repo_root():
    return Path(_line("get_repo_root"))


def get_current_branch():
    return _line("get_current_branch")


def get_feature_paths(no_persist=False):
    """An object with the variables of common.sh in lower case, such as feature_dir."""
    output = _call("get_feature_paths", "--json", "--no-persist" if no_persist else None)
    values = {key.lower(): value for key, value in json.loads(output).items()}
    branch, has_git = values.pop("current_branch"), values.pop("has_git") == "true"
    paths = {key: Path(value) for key, value in values.items()}
    return SimpleNamespace(current_branch=branch, has_git=has_git, **paths)


def read_feature_json_feature_directory(repo_root=None):
    return _line("read_feature_json_feature_directory", repo_root)


def persist_feature_json(repo_root, feature_dir):
    _call("persist_feature_json", repo_root, feature_dir)


def resolve_template(template_name, repo_root=None):
    return _optional_path("resolve_template", template_name, repo_root)


def resolve_template_content(template_name, repo_root=None):
    return _call("resolve_template_content", template_name, repo_root, optional=True)


def get_invoke_separator(repo_root=None):
    return _line("get_invoke_separator", repo_root)


def format_speckit_command(command_name, repo_root=None):
    return _line("format_speckit_command", command_name, repo_root)
