"""A canvas as it was last drawn, as the bytes of an image file."""

import io
from typing import Any

from matplotlib.backends.backend_agg import FigureCanvasAgg
from PIL import Image


def encoded(canvas: FigureCanvasAgg, kind: str, **options: Any) -> bytes:
    buffer = io.BytesIO()
    image = Image.frombuffer("RGBA", canvas.get_width_height(), canvas.buffer_rgba())
    image.convert("RGB").save(buffer, kind, **options)
    return buffer.getvalue()


def jpeg(canvas: FigureCanvasAgg) -> bytes:
    """At this quality JPEG looks like PNG, and takes a quarter of the time to encode."""
    return encoded(canvas, "jpeg", quality=93, subsampling=0)
