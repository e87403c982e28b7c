"""A project's `link`: the file that some of its cases came from, and those cases as they were taken.

A project's file names the other file from its own folder. In memory the path is absolute, so that the project can
be saved anywhere. Only a project that no folder holds, such as an example, keeps a relative path.
"""

import contextlib
import os
from dataclasses import replace
from pathlib import Path

from shaftworks.core.errors import InputError
from shaftworks.core.inputs.fields import Inputs
from shaftworks.core.inputs.records import (
    CHANGES_FORM,
    TEXT_FORM,
    Record,
    check_record,
    record_form,
    records_form,
)
from shaftworks.core.project import Project
from shaftworks.core.text.wording import Text

# The codes of the notices about a link.
OUTDATED, BROKEN = "link-outdated", "link-broken"
LINK_FORM = record_form(
    file=TEXT_FORM, cases=records_form(20, point=TEXT_FORM, name=TEXT_FORM, set=CHANGES_FORM)
)


def read_link(stored: object, model: type[Inputs]) -> Record | None:
    if stored is None:
        return None
    if not isinstance(stored, dict):
        raise InputError(Text("Must be a group of named values."), "link")
    check_record(stored, LINK_FORM["properties"], model, "link.")
    if not stored.get("file") or "\0" in stored["file"]:
        raise InputError(Text("A value is required."), "link.file")
    return stored


def linked_path(project: Project) -> Path | None:
    return Path(project.link["file"]) if project.link else None


def absolute_path(path: Path) -> Path:
    """Symbolic links and mapped drives stay as the user knows them."""
    return Path(os.path.normpath(path.absolute()))


def with_absolute_link(project: Project, folder: Path | None) -> Project:
    if not project.link or folder is None:
        return project
    return replace(project, link={**project.link, "file": str(absolute_path(folder / project.link["file"]))})


def with_relative_link(project: Project, folder: Path | None) -> Project:
    if not project.link or folder is None or not (path := Path(project.link["file"])).is_absolute():
        return project
    with contextlib.suppress(ValueError):  # no relative path leads to another drive
        path = Path(os.path.relpath(path, folder))
    return replace(project, link={**project.link, "file": path.as_posix()})
