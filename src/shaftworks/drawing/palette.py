"""Colours for light, dark and print."""

import functools
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray
from PySide6.QtGui import QColor, QImage


@dataclass(frozen=True)
class Palette:
    paper: str
    window: str
    ink: str
    muted: str
    line: str
    accent: str
    focus: str
    good: str
    warning: str
    bad: str
    series: tuple[str, ...]
    is_print: bool = False

    def curve(self, number: int) -> str:
        return self.series[number % len(self.series)]

    def tint(self, colour: str, strength: float) -> QColor:
        """`colour` thinned with the paper; opaque, so that shapes hide what is behind them."""
        return QColor(_mix_colours(self.paper, colour, strength))


@functools.lru_cache(maxsize=512)
def _mix_colours(thinner: str, colour: str, strength: float) -> QColor:
    paper, pure = QColor(thinner), QColor(colour)
    channels = zip(
        (paper.red(), paper.green(), paper.blue()), (pure.red(), pure.green(), pure.blue()), strict=True
    )
    red, green, blue = (round(a + (b - a) * strength) for a, b in channels)
    return QColor(red, green, blue)


LIGHT = Palette(
    paper="#ffffff",
    window="#f2f4f7",
    ink="#1c2430",
    muted="#5f6b7a",
    line="#d5dae1",
    accent="#1864c9",
    focus="#e8590c",
    good="#1a7f45",
    warning="#a05c00",
    bad="#c92a2a",
    series=("#1864c9", "#e07b00", "#14946b", "#b5389a", "#6b57d2", "#1499b5", "#8c6239", "#687585"),
)
DARK = Palette(
    paper="#22272e",
    window="#181c22",
    ink="#e3e8ef",
    muted="#9ba7b6",
    line="#3b434e",
    accent="#62a8ff",
    focus="#ff9248",
    good="#56cc8a",
    warning="#f0b84d",
    bad="#ff7b72",
    series=("#62a8ff", "#ffa94d", "#45cfa0", "#ec86d6", "#ab9cff", "#58d0e8", "#cfa578", "#a3afbd"),
)
PRINT = replace(LIGHT, ink="#000000", muted="#454f5b", is_print=True)

_SHADE_COUNT = 1024
# Samples of the viridis colour map (van der Walt and Smith, CC0).
_SCALE = np.array(
    [(68, 1, 84), (71, 45, 123), (59, 82, 139), (44, 114, 142), (33, 145, 140),
     (40, 174, 128), (94, 201, 98), (173, 220, 48), (253, 231, 37)]
)  # fmt: skip


def value_range(values: NDArray[np.float64]) -> tuple[float, float]:
    finite = values[np.isfinite(values)]
    return (float(finite.min()), float(finite.max())) if finite.size else (0.0, 1.0)


def scale_colours(values: NDArray[np.float64], low: float, high: float) -> NDArray[np.uint8]:
    """RGBA for each value; clear where there is none."""
    finite = np.isfinite(values)
    fraction = (np.where(finite, values, low) - low) / (high - low or 1)
    colours = _shades().take((fraction * (_SHADE_COUNT - 1) + 0.5).astype(int), mode="clip") * finite
    return np.ascontiguousarray(colours)[..., None].view(np.uint8)


@functools.cache
def _shades() -> NDArray[np.uint32]:
    """Each holds the four bytes of a colour."""
    fractions, stops = np.linspace(0, 1, _SHADE_COUNT), np.linspace(0, 1, len(_SCALE))
    channels = [np.interp(fractions, stops, _SCALE[:, channel]) for channel in range(3)]
    return np.stack([*channels, np.full(_SHADE_COUNT, 255)], axis=-1).astype(np.uint8).view(np.uint32)[:, 0]


def rgba_image(pixels: NDArray[np.uint8]) -> QImage:
    """An image whose top row is the last row of `pixels`, since y points up."""
    height, width, _ = pixels.shape
    return QImage(pixels[::-1].tobytes(), width, height, 4 * width, QImage.Format.Format_RGBA8888).copy()
