"""How much of a saving on some orders could be chance."""

import numpy as np
from scipy.special import ndtr, stdtrit

_STANDARD_ERRORS = 2
"""The best of many layouts is tested, so one would let luck through too often."""


def luck_margin(saved: np.ndarray) -> float:
    """For the sum of what each order saves. It is Student's t, so few orders must show more."""
    if len(saved) < 2:
        return np.inf
    errors = stdtrit(len(saved) - 1, ndtr(_STANDARD_ERRORS))
    return float(errors * saved.std(ddof=1) * np.sqrt(len(saved)))
