"""The colours that a layout can name."""

import re

from PIL import ImageColor

from rpvs.errors import suggestion
from rpvs.report import style

# The plain names are shades that colour-blind readers can tell apart. The rest are CSS's.
_PLAIN = {
    "grey": style.GREY,
    "gray": style.GREY,
    "red": style.RED,
    "orange": style.ORANGE,
    "yellow": style.YELLOW,
    "green": style.GREEN,
    "sky": style.SKY,
    "blue": style.BLUE,
    "purple": style.VIOLET,
}


def colour_code(given: object) -> str:
    """Return a colour as #rrggbb, the only form that reaches a picture or a page."""
    if given is None:
        raise ValueError('is empty. Put a code in quotes, as "#8b4513", since # starts a comment.')
    name = str(given).lower().replace(" ", "")
    if name in _PLAIN:
        return _PLAIN[name]
    if name in ImageColor.colormap or re.fullmatch("#([0-9a-f]{3}){1,2}", name):
        return "#{:02x}{:02x}{:02x}".format(*ImageColor.getrgb(name))
    hint = suggestion(name, [*_PLAIN, *ImageColor.colormap])
    raise ValueError(
        f'{given!r:.40} is not a colour. Give a name such as green, or a code such as "#8b4513".'
        + f" {hint}" * hint.endswith("?")
    )
