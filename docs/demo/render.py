"""Draws an asciicast as an animated GIF, from standard input to standard output. `make` runs it."""

import json
import sys
from dataclasses import dataclass
from itertools import pairwise

import pyte
from PIL import Image, ImageDraw, ImageFont

FONT_SIZE = 18
CELL_WIDTH, CELL_HEIGHT = 11, 21
BORDER = 12
Colour = tuple[int, int, int]


@dataclass(frozen=True)
class Theme:
    background: Colour
    foreground: Colour
    named: dict[str, Colour]


DARK = Theme(
    (24, 26, 31),
    (220, 223, 228),
    {
        "red": (240, 113, 120),
        "green": (152, 210, 121),
        "magenta": (214, 140, 240),
        "cyan": (86, 196, 210),
        "brightblue": (110, 170, 255),
    },
)


def new_screen(columns: int, lines: int) -> pyte.Screen:
    """pyte has no attribute for faint text, so it is kept in the one for blinking, which cartage never uses."""
    pyte.graphics.TEXT[2] = "+blink"
    return pyte.Screen(columns, lines)


def picture(screen: pyte.Screen, theme: Theme = DARK) -> Image.Image:
    fonts = [ImageFont.truetype(f"DejaVuSansMono{weight}.ttf", FONT_SIZE) for weight in ("", "-Bold")]
    braille = ImageFont.truetype("DejaVuSans.ttf", FONT_SIZE - 2)
    size = (screen.columns * CELL_WIDTH + 2 * BORDER, screen.lines * CELL_HEIGHT + 2 * BORDER)
    image = Image.new("RGB", size, theme.background)
    draw = ImageDraw.Draw(image)
    for row in range(screen.lines):
        for column in range(screen.columns):
            char = screen.buffer[row][column]
            ink, paper = theme.named.get(char.fg, theme.foreground), theme.background
            if char.blink:
                ink = ((ink[0] + paper[0]) // 2, (ink[1] + paper[1]) // 2, (ink[2] + paper[2]) // 2)
            if char.reverse:
                ink, paper = paper, ink
            left, top = BORDER + column * CELL_WIDTH, BORDER + row * CELL_HEIGHT
            if char.reverse:
                draw.rectangle((left, top, left + CELL_WIDTH - 1, top + CELL_HEIGHT - 1), fill=paper)
            font = braille if "\u2800" <= char.data <= "\u28ff" else fonts[char.bold]
            draw.text((left, top), char.data, font=font, fill=ink)
            for drawn, depth in ((char.underscore, CELL_HEIGHT - 1), (char.strikethrough, CELL_HEIGHT // 2)):
                if drawn:
                    draw.line((left, top + depth, left + CELL_WIDTH, top + depth), fill=ink)
    return image


def main() -> None:
    header, *events = (json.loads(line) for line in sys.stdin)
    screen = new_screen(header["width"], header["height"])
    stream = pyte.Stream(screen)
    outputs = [(time, text) for time, kind, text in events if kind == "o"]
    frames, durations = [], []
    for (time, text), (next_time, _) in pairwise(outputs):
        stream.feed(text)
        frames.append(picture(screen).quantize(method=Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE))
        durations.append(round(1000 * (next_time - time)))
    frames[0].save(sys.stdout.buffer, "GIF", save_all=True, append_images=frames[1:], duration=durations, loop=0)


if __name__ == "__main__":
    main()
