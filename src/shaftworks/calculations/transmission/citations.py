"""The works that the formulas and the method cite."""

from shaftworks.core.text.wording import Source, Text

SOURCES = {
    "article": Source(
        Text("Traktory i selkhozmashiny, 2016, no. 3"), Text("Traktory i selkhozmashiny. 2016. No. 3.")
    ),
    "gost-21354": Source(
        Text("GOST 21354-87"),
        Text("GOST 21354-87. Cylindrical involute gears of external engagement. Strength calculation."),
    ),
    "iso-281": Source("ISO 281", Text("ISO 281. Rolling bearings. Dynamic load ratings and rating life.")),
}
