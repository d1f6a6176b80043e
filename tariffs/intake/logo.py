"""Turns an uploaded picture into a small PNG that holds nothing but its pixels."""

import warnings
from io import BytesIO

from PIL import Image, ImageOps

from tariffs.language import Message, Problem

MOST_MEGABYTES = 2
_MOST_MEGAPIXELS = 12
# Twice the size that it is shown at, for sharp screens.
_SIZE = (320, 72)


def read_logo(upload: bytes) -> bytes:
    """Raises Problem."""
    if len(upload) > MOST_MEGABYTES * 10**6:
        raise Problem(Message("A logo can be at most {most} MB.", most=MOST_MEGABYTES))
    too_large = Message("A logo can have at most {most} million pixels.", most=_MOST_MEGAPIXELS)
    try:
        with warnings.catch_warnings(action="ignore"):
            image = Image.open(BytesIO(upload), formats=["PNG", "JPEG", "WEBP", "GIF"])
            if image.width * image.height > _MOST_MEGAPIXELS * 10**6:
                raise Problem(too_large)
            logo = ImageOps.exif_transpose(image).convert("RGBA")
    except Image.DecompressionBombError:
        raise Problem(too_large) from None
    except (OSError, SyntaxError, ValueError):
        raise Problem(
            Message("This is not a picture that we can read. Save it as PNG or JPEG, not SVG.")
        ) from None
    logo.thumbnail(_SIZE, Image.Resampling.LANCZOS)
    written = BytesIO()
    # A new image has none of the old one's comments or profiles.
    Image.frombytes("RGBA", logo.size, logo.tobytes()).quantize().save(
        written, "PNG", optimize=True
    )
    return written.getvalue()
