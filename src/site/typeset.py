"""Markdown as HTML, with its formulas as MathML, so that no page waits for a typesetter."""

import re
from base64 import b64encode
from importlib.resources import files
from io import BytesIO
from xml.etree import ElementTree

from fontTools import subset
from fontTools.ttLib import TTFont
from latex2mathml.converter import convert
from latex2mathml.symbols_parser import convert_symbol
from nbconvert.filters.markdown_mistune import IPythonRenderer, MarkdownWithMath

# Latin, accents, Greek, punctuation, letter-like signs, arrows, operators, and the italic, script and open alphabets.
CHARACTERS = (
    "20-7e,a0-d7,2c6,2dc,391-3f5,2016,2026,2032-2033,2102-2134,2190-2194,2200-222b,2248,2260-2265,226a-226b,"
    "2282-2287,22c5,22ef,2308-230b,25a0,25fc,27e8-27e9,1d434-1d467,1d49c-1d4b5,1d538-1d550,1d6fc-1d71b"
)
# Where the converter's MathML, as browsers draw it, differs from TeX.
REPAIRS = {
    r'(?<=\w)</mi><mi mathvariant="normal">(?=\w)': "",  # OPT is one word
    r"<m[io]>(log|ln|max|min)</m[io]>": r'<mo lspace="0.17em" rspace="0.17em">\1</mo>',
    r'(\(</mo>|<mrow>)<mo lspace="0.17em"': r'\1<mo lspace="0"',
    r'rspace="0.17em"(>\w+</mo><mo[^>]*>\()': r'rspace="0"\1',
    r"<mo[^>]*>([/|….])</mo>|<mrow><mo>(,)</mo></mrow>": r'<mi mathvariant="normal">\1\2</mi>',
    r"<mo>\*</mo>": "<mi>∗</mi>",
    r"<mi>:</mi><mo[^>]*>=</mo>": "<mo>:=</mo>",
    r"<msup>(<mi>\w+</mi>|<mrow><mi[^>]*>\w+</mi></mrow>)<mi>′</mi></msup>": r"<mrow>\1<mi>′</mi></mrow>",
    r"</msqrt>": '<mspace height="0.8em"></mspace></msqrt>',  # else the sign sinks below the line over a low letter
    r"<mover>": '<mover accent="true">',
    r"<mo[^>]*>~</mo></mover>": '<mo stretchy="false">˜</mo></mover>',
    r"<mo[^>]*>\^</mo></mover>": '<mo stretchy="false">ˆ</mo></mover>',
}
LONGEST_UNBROKEN = 12  # symbols of a formula in a sentence


def pieces(tex: str, display: str) -> list[str]:
    """Browsers break no formula, so a long one is cut before its relations and sums, and after its wide spaces."""
    root = ElementTree.fromstring(re.sub(r' xmlns="[^"]*"', "", convert(tex, display=display)))
    symbols, cut = list(root[0]), [""]
    breakable, depth = display == "block" or len(symbols) > LONGEST_UNBROKEN, 0
    for symbol in symbols:
        if code := convert_symbol(symbol.text) if symbol.get("minsize") and symbol.text else None:
            symbol.text = chr(int(code, 16))  # the converter leaves \lceil as it is after \Bigl
        depth += (symbol.text in ("(", "[", "{", "⌈", "⌊")) - (symbol.text in (")", "]", "}", "⌉", "⌋"))
        if (
            breakable
            and not depth
            and not cut[-1].endswith(">:</mi>")
            and symbol.text in ("=", "≤", "≥", "<", ">", "+")
        ):
            symbol.set("form", "infix")
            cut.append("")
        cut[-1] += ElementTree.tostring(symbol, encoding="unicode")
        if breakable and symbol.get("width") in ("1em", "2em"):
            cut.append("")
    rows = [f"<mrow>{piece}</mrow>" for piece in cut if piece]
    for pattern, repair in REPAIRS.items():
        rows = [re.sub(pattern, repair, row) for row in rows]
    if unknown := re.search(r"\\[a-zA-Z]+", "".join(rows)):
        raise SystemExit(f"course: the site cannot typeset {unknown[0]} in the formula {tex}")
    return [f'<math displaystyle="{str(display == "block").lower()}">{row}</math>' for row in rows]


class Renderer(IPythonRenderer):
    def inline_math(self, body: str) -> str:
        return "<wbr>".join(f'<span class="math">{piece}</span>' for piece in pieces(body, "inline"))

    def block_math(self, body: str) -> str:
        tex, *tag = re.split(r"\\tag\{(.*?)\}", body)
        number = f'<span class="tag">({tag[0]})</span>' if tag else ""
        return f'<span class="formula">{"".join(pieces(tex + "".join(tag[1:]), "block"))}{number}</span>'


def markdown(source: str) -> str:
    html = MarkdownWithMath(renderer=Renderer(escape=False)).render(source)
    return re.sub(r"</math></span>([.,;:?)]+)", r"</math>\1</span>", html)  # no line starts with a comma


def font_css() -> str:
    """STIX Two Math, cut down and put into the style sheet, so that formulas have their size from the start."""
    font = TTFont(BytesIO((files("ziamath") / "fonts/STIXTwoMath-Regular.ttf").read_bytes()), recalcTimestamp=False)
    variants = font["MATH"].table.MathVariants  # Chromium leaves room for the widest root sign, so only two stay
    root = variants.VertGlyphConstruction[variants.VertGlyphCoverage.glyphs.index("uni221A")]
    root.MathGlyphVariantRecord, root.GlyphAssembly = root.MathGlyphVariantRecord[:2], None
    cutter = subset.Subsetter(subset.Options(layout_features=["ssty"], hinting=False, name_IDs=["*"]))
    cutter.populate(unicodes=subset.parse_unicodes(CHARACTERS))
    cutter.subset(font)
    font.flavor, file = "woff", BytesIO()
    font.save(file)
    address = f"data:font/woff;base64,{b64encode(file.getvalue()).decode()}"
    return f"@font-face {{ font-family: Formulas; src: url({address}); }}\n"
