"""Columns for an outcome in the JSON form of a result."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any


def prefix_clashing_names(paths: Collection[str], values: Mapping[str, Any]) -> dict[str, Any]:
    """A result that shares its name with a varied input need not equal it, so it gets a prefix."""
    return {f"result.{name}" if name in paths else name: value for name, value in values.items()}


def by_column(rows: Sequence[Mapping[str, Any]]) -> dict[str, list[Any]]:
    return {key: [row[key] for row in rows] for key in (rows[0] if rows else ())}
