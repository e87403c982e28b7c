"""The field that takes an engine or a converter from the library."""

from dataclasses import KW_ONLY, dataclass

from shaftworks.engineering.library.entry import LibraryEntry
from shaftworks.engineering.library.fields import Preset


@dataclass(frozen=True, eq=False)
class Machine(Preset):
    """`own` are the inputs beside it that describe one machine. An entry that lacks one empties it."""

    _: KW_ONLY
    own: tuple[str, ...]

    def changes(self, path: str, entry: LibraryEntry) -> dict[str, object]:
        group = path.rpartition(".")[0]
        return dict.fromkeys(f"{group}.{name}" for name in self.own) | super().changes(path, entry)
