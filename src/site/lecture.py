"""The 90-minute proof of Theorem 1, as a choice of the lessons' own slides."""

from typing import NamedTuple


class Stage(NamedTuple):
    """A block on the map of the proof, and the slides that prove it."""

    name: str
    result: str
    area: str  # its place on the map, as a CSS grid-area
    aim: str
    lesson: str
    slides: dict[str, str]  # a piece of a cell's source, and a headline if the lesson's will not do


TITLE = "Dial-a-ride in 90 minutes"
PLAN = "Alg.1 tours the sources and the destinations in one order, and cuts the tours into loads."
OPENING = {
    "# 0.": TITLE,
    "## The problem": "",
    "Solvers.exact(city)": "An optimal route shares its seats",
    "Solvers.greedy(warehouse)": "Greedy, nearest stop first, can tour every town each time",
    "Solvers.alg1(warehouse)": "Alg.1 groups people who go the same way",
    "## Guarantees": "",
}
STAGES = [
    Stage(
        "The flow bound",
        r"$\mathrm{flow} \le \mathrm{OPT}$",
        "2 / 1 / 4",
        "Each block rests on those below it. What must routes pay, if passengers share?",
        "01",
        {
            "## The flow bound": "",
            'flow.part("ride")': "A ride is no shorter than the direct way",
            'flow.part("area")': "All the rides fit under a ceiling of λ",
        },
    ),
    Stage(
        "One order",
        r"costs $O(\sqrt{\lambda})$",
        "3 / 3",
        "Sources and destinations each have a short tour. Why not use the sources' order for both?",
        "02",
        {
            "## Monotone runs": "",
            'runs.part("predict")': "Runs that end at a number",
            'runs.part("labels")': "Label each number by the longest runs that end at it",
            'runs.part("pigeonholes")': "No two numbers share a label",
            "## A good order": "",
            'order.part("grid")': "Two tours make one sequence",
            'order.part("runs")': "Peel off one run after another",
            'order.part("laps")': "A run costs one lap of each tour",
            'order.part("rounds")': "There are few rounds",
            'order.part("stitch")': "String the laps together",
        },
    ),
    Stage(
        "Batches",
        r"cost $O(\log m)$",
        "3 / 4",
        r"A **batch**: pick up at most $\lambda$ people, then deliver them all. What do batches cost?",
        "03",
        {
            "## Halve, and halve again": "",
            'proof.part("levels")': "The rides that cross one cut form a batch",
            'proof.part("passes")': "One pass serves a whole level",
            'proof.part("join")': "The passes add up",
        },
    ),
    Stage(
        "Light tours",
        r"$\text{tours} \le 2c\cdot\mathrm{OPT}$",
        "2 / 3 / 3 / 5",
        "We find the tours from a **depot-rooted forest**, which joins each point to one depot.",
        "04",
        {
            "## Two tours in one order": "",
            "## The graph": "",
            'tours.part("graph")': "In H, a request is one point",
            'tours.part("double")': "Walk round the lightest forest, and skip repeats",
            'tours.part("split")': "A tour in H is two tours in one order",
            "## The tours are light": "",
            'light.part("close")': "Close each batch of the optimum into two tours",
            'light.part("order")': "Lemma 3 gives each batch one order",
            'light.part("spine")': "A spine visits each batch once",
            'light.part("join")': "Loops and spines make a witness",
            'light.part("witness")': "The witness weighs at most c · OPT",
            'light.part("forest")': "The lightest forest weighs no more than the witness",
        },
    ),
    Stage(
        "The random cut",
        r"routes ≤ $2\,\mathrm{flow} + 3\,\text{tours}$",
        "2 / 2 / 4",
        r"The tours are light, but there are only $\lambda$ seats. Where should we cut?",
        "05",
        {
            "## Fragments": "",
            'cut.part("serve")': "Each fragment is one load",
            "## Let chance choose": "",
            'proof.part("jumps")': "Only the jumps between the rails are still to pay",
            "Hand.PAY_FOR_JUMPS": "",
            'proof.part("across")': "A jump across is paid by a rail and a bridge",
            'proof.part("back")': "A jump back is paid by a cut edge and a bridge",
            'proof.part("count")': "Each bridge is paid for twice",
            'proof.part("predict")': "How often is a request a leader?",
            'proof.part("average")': "On average, the bridges are at most the flow bound",
        },
    ),
    Stage(
        "Theorem 1",
        r"$\text{Alg.1} \le O(\sqrt{\lambda}\,\log m)\cdot\mathrm{OPT}$",
        "1 / 1 / 2 / 5",
        "The best cut is no worse than a random one. It remains to put the blocks together.",
        "05",
        {
            "Derive.THEOREM_1": "",
            "## Alg.1": "",
            "Proofs.firstAlgorithm(": "Theorem 1, one fact at a time",
            "## Recap": "",
        },
    ),
]
