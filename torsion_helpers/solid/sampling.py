"""Evaluate a field at the user's points."""

from collections.abc import Callable
from typing import Any

import numpy as np

from .._values import as_float
from ..errors import SectionError
from .limits import SAME_POINT
from .locate import Locator
from .mesh import Mesh
from .model import DEGREE
from .rings import Frame
from .space import Places

BATCH = 20_000  # points at a time, to bound the memory


class Sampler:
    """A single point outside the section is an error. In an array such points give NaN."""

    def __init__(self, mesh: Mesh, frame: Frame) -> None:
        self._mesh, self._frame = mesh, frame
        self._locate = Locator(mesh, SAME_POINT + frame.noise)

    def __call__(self, field: Callable[[Places], Any], x2: Any, x3: Any) -> Any:
        """The field as complex numbers."""
        z = _complex(x2, x3)
        flat, values = z.ravel(), np.full(z.size, complex(np.nan, np.nan))
        near = np.flatnonzero(abs(flat - self._frame.origin) <= 2 * self._frame.size)
        for start in range(0, len(near), BATCH):
            batch = near[start : start + BATCH]
            inside, which, at = self._locate(self._frame.inward(flat[batch]))
            values[batch[inside]] = field(Places(self._mesh, DEGREE, at[:, None], which))[:, 0]
        if z.ndim:
            return values.reshape(z.shape)
        if np.isnan(values[0]):
            raise SectionError(f"The point ({x2}, {x3}) lies outside the section's material.")
        return complex(values[0])


def _complex(x2: Any, x3: Any) -> Any:
    try:
        a, b = np.broadcast_arrays(np.asarray(x2), np.asarray(x3))
        if not a.ndim:
            return np.array(complex(as_float(a.item(), "x2"), as_float(b.item(), "x3")))
        if a.dtype.kind in "iufO" and b.dtype.kind in "iufO":
            z = a.astype(float).astype(complex)
            z.imag = b.astype(float)
            return z
    except SectionError:
        raise
    except (TypeError, ValueError):
        pass
    raise SectionError("x2 and x3 must be arrays of numbers, of matching shapes.")
