"""V-groove staking: the bearing in its housing on the anvil, with the tool about to come down. NHBB pp. 71-76."""

import math
from dataclasses import replace

from workbench.catalog.part import Part
from workbench.drawing.geometry import Points, break_line, leg, mirrored, turned_shapes, upright
from workbench.drawing.rings import Groove, fitting, rings_of
from workbench.drawing.sizes import Sizes
from workbench.drawing.sketch import Dimension, Hatch, Leader, Point, Rank, Role, Shape, Side, Sketch
from workbench.units.format import show
from workbench.units.kinds import FINE_LENGTH, LENGTH, Kind, System


def _tool_edge(radius: float, height: float, groove: Groove, land: float) -> Points:
    """From the inside outward. The outer flank, at 45°, rolls the lip over; the inner one follows the groove."""
    return (
        (radius - 0.4 * land * groove.width / groove.depth, height + land),
        (radius, height),
        (radius + land, height + land),
    )


def _whole(right: Points) -> Points:
    return right + mirrored(reversed(right))


def _detail(groove: Groove, outside: float, face: float, chamfer: Points, edge: float, texts: dict[str, str]) -> Sketch:
    """The upper right-hand corner of the race, and the chamfer that its lip is rolled into."""
    depth, width, lip = groove
    rim = outside - lip
    mouth, foot = chamfer
    size = width + lip
    left, right = rim - width - 0.5 * size, mouth[0] + 0.6 * size
    low = min(face - depth, foot[1]) - 0.7 * size
    apex = rim - width / 2, face - depth
    race: Points = ((left, face), (rim - width, face), apex, (rim, face), (outside, face))
    race += break_line((outside, low), (left, low)) + break_line((left, low), (left, face))[1:-1]
    housing = (foot, mouth, *break_line((right, mouth[1]), (right, low)), *break_line((right, low), (foot[0], low))[1:])
    tip = max(face, mouth[1]) + 0.5 * size
    flanks = _tool_edge(edge, tip, groove, 1.1 * depth)
    top = flanks[2][1] + 0.3 * size
    ends = flanks[2][0] + 0.15 * size, flanks[0][0] - 0.25 * size
    tool = (*flanks, (ends[0], flanks[2][1]), *break_line((ends[0], top), (ends[1], top)), (ends[1], flanks[0][1]))
    spans = {
        "groove width": ((rim - width, face), (rim, face), Side.BOTTOM),
        "lip": ((rim, face), (outside, face), Side.BOTTOM),
        "groove depth": ((left, face), apex, Side.LEFT),
    }

    known = [name for name in spans if name in texts]

    def halfway(start: Point, end: Point) -> Point:
        return (start[0] + end[0]) / 2, (start[1] + end[1]) / 2

    return Sketch(
        "Groove and chamfer, enlarged",
        (Shape(housing, Role.BODY, Hatch.FALLING), Shape(race, Role.OUTER, Hatch.RISING), Shape(tool, Role.TOOL)),
        dimensions=tuple(Dimension(*spans[name], texts[name]) for name in known),
        leaders=(
            Leader(halfway(flanks[1], flanks[2]), 10, "45° edge", Rank.MAIN),
            Leader(halfway(mouth, foot), 40, "Chamfer", Rank.USEFUL),
        ),
        note=f"Groove: {', '.join(texts[name] for name in known)}." if known else "",
        enlarged=True,
    )


def staking(
    part: Part,
    system: System,
    *,
    housing_bore: float,
    housing_width: float,
    chamfer_diameter: float,
    groove_depth: float,
    groove_width: float,
    lip: float,
    tool_diameter: float,
    pilot_diameter: float,
    relief_diameter: float,
    relief_depth: float,
) -> Sketch:
    """The press acts down the page. A size that is NaN is drawn in proportion and named in the note."""
    sizes = Sizes(part, system)
    rings = rings_of(sizes)
    half = (rings.outer_faces[1] - rings.outer_faces[0]) / 2
    rings = replace(rings, outer_faces=(-half, half), shim=0.0, sealed=False)
    outside, ball = rings.outside, max(map(abs, rings.inner_faces))
    face = outside - rings.race_edge(half)[1] - rings.liner
    texts: dict[str, str] = {}

    def entered(
        name: str, size: float, stand_in: float, low: float, high: float, form: str, kind: Kind = LENGTH
    ) -> float:
        drawn = sizes.entered(name, size, stand_in, low, high)
        if name in sizes.drawn:
            texts[name] = form.format(show(size, kind, system))
        return drawn

    groove = Groove(
        entered("groove depth", groove_depth, min(0.35 * face, half / 2), 0.0, half, "{} deep"),
        entered("groove width", groove_width, 0.45 * face, 0.0, outside / 2, "{} wide"),
        entered("lip", lip, 0.2 * face, 0.0, outside / 4, "{} lip"),
    )
    rings = replace(rings, groove=fitting(groove, face, half))
    bore = (
        entered("housing bore", housing_bore, 2 * outside, 1.9 * outside, 2.1 * outside, "Ø{} housing", FINE_LENGTH) / 2
    )
    side = entered("housing width", housing_width, 2 * half, 0.2 * half, 8 * outside, "{}") / 2
    likely = bore + min(max(side - half + groove.depth, groove.depth / 2), side)
    mouth = entered("chamfer", chamfer_diameter, 2 * likely, 2 * bore, 2 * (bore + side), "Ø{} chamfer") / 2
    likely = outside - groove.lip - groove.width / 2
    edge = entered("tool diameter", tool_diameter, 2 * likely, 2 * rings.bore, 2 * outside, "Ø{} tool edge") / 2
    pilot = entered("pilot", pilot_diameter, 1.99 * rings.bore, 0.0, 2.02 * rings.bore, "Ø{} pilot", FINE_LENGTH) / 2
    likely = max(leg(rings.sphere, half), rings.neck) + 0.1 * face
    relief = entered("relief diameter", relief_diameter, 2 * likely, 2 * pilot, 2 * outside, "Ø{} relief") / 2
    proud = max(ball - half, 0.0)
    depth = entered("relief depth", relief_depth, proud + 0.04 * outside, 0.0, proud + outside, "{} relief")

    chamfer = (mouth, side), (bore, side - (mouth - bore))
    far = mouth + 0.3 * outside
    housing = (*chamfer[::-1], *break_line((far, side), (far, -side)), (mouth, -side), (bore, -chamfer[1][1]))
    seat = -max(half, side)
    base = seat - depth - 0.22 * outside
    rest = mouth + 0.12 * outside
    anvil = _whole(((relief, seat - depth), (relief, seat), (rest, seat), (rest, base)))
    flanks = _tool_edge(edge, max(half, side) + 0.1 * outside, groove, 1.1 * groove.depth)
    roof = max(flanks[0][1], ball + 0.1 * outside) + 0.08 * outside
    top = roof + 0.2 * outside
    recess = max(min(relief, flanks[0][0]), pilot)
    nose = ((0.88 * pilot, -0.5 * ball), (pilot, -0.5 * ball + 0.12 * pilot), (pilot, roof))
    tool = _whole((*nose, (recess, roof), (recess, flanks[0][1]), *flanks, (flanks[2][0], top)))

    def across(name: str, radius: float, height: float, where: Side, rank: Rank = Rank.MAIN) -> list[Dimension]:
        return [Dimension((-radius, height), (radius, height), where, texts[name], rank)] if name in texts else []

    dimensions = [
        *across("pilot", pilot, roof, Side.TOP, Rank.USEFUL),
        *across("tool diameter", edge, flanks[1][1], Side.TOP),
        *across("chamfer", mouth, side, Side.TOP),
        *across("relief diameter", relief, seat - depth, Side.BOTTOM),
        *across("housing bore", bore, -chamfer[1][1], Side.BOTTOM, Rank.USEFUL),
    ]
    if "housing width" in texts:
        dimensions.append(Dimension((-far, side), (-far, -side), Side.LEFT, texts["housing width"], Rank.USEFUL))
    if "relief depth" in texts:
        dimensions.append(Dimension((rest, seat), (relief, seat - depth), Side.RIGHT, texts["relief depth"]))
    return Sketch(
        f"Staking {part.number}",
        (
            Shape(housing, Role.BODY, Hatch.FALLING),
            Shape(mirrored(housing), Role.BODY, Hatch.FALLING),
            *turned_shapes(rings.outer_shapes() + rings.inner_shapes(), math.pi / 2),
            Shape(anvil, Role.TOOL),
            Shape(tool, Role.TOOL),
        ),
        (upright(base, top),),
        tuple(dimensions),
        (
            Leader((-0.8 * edge, (roof + top) / 2), 140, "Tool", Rank.EXTRA),
            Leader((-0.9 * rest, (seat + base) / 2), 235, "Anvil", Rank.EXTRA),
        ),
        note=sizes.note(),
        beside=_detail(groove, outside, half, ((mouth, side), (max(bore, outside), chamfer[1][1])), edge, texts),
    )
