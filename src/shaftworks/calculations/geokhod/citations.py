"""The works that the formulas cite."""

from collections.abc import Mapping

from shaftworks.core.text.wording import Source, Text

PAPER = Source(
    Text("a conference paper on the reverse grooves of a geokhod's section coupling"),
    Text(
        "Paper on the geometry of the reverse grooves of a geokhod's section coupling. 2nd All-Russian conference "
        "“Current state and problems of the natural sciences”."
    ),
)

SOURCES: Mapping[str, Source] = {"paper": PAPER}
