"""The types of the physics: a number or a flag of one design, or an array with one for each of many."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Values = float | Floats
Flags = bool | np.bool_ | NDArray[np.bool_]
