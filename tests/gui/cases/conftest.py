from dataclasses import replace

import pytest
from support import example


@pytest.fixture
def seal():
    """It passes at the main point, and loses its pressure in "Starved"."""
    cases = (
        {"name": "Fast", "duration": "200 h", "set": {"pump_speed": "1100 rpm"}},
        {"name": "Starved", "set": {"feed_flow": "60 L/min"}},
    )
    return replace(example("slot-seal"), cases=cases)
