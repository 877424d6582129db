"""The 90-minute proof of Theorem 1, as a choice of the lessons' own slides."""

from typing import NamedTuple


class Stage(NamedTuple):
    """A block on the map of the proof, and the slides that prove it."""

    name: str
    result: str
    area: str  # its place on the map, as a CSS grid-area
    aim: str
    lesson: str
    slides: dict[str, str]  # the id of each slide's first cell, and a headline if the lesson's will not do


TITLE = "Dial-a-ride in 90 minutes"
PLAN = "Alg.1 tours the sources and the destinations in one order, and cuts the tours into loads."
OPENING = {
    "b93a1ce5": TITLE,
    "ba1e0262": "",  # The problem
    "e6a89a43": "An optimal route shares its seats",
    "41f9caea": "Greedy, nearest stop first, can tour every town each time",
    "a5eeaa81": "Alg.1 groups people who go the same way",
    "db54e5ac": "",  # Guarantees
}
STAGES = [
    Stage(
        "The flow bound",
        r"$\mathrm{flow} \le \mathrm{OPT}$",
        "2 / 1 / 4",
        "Each block rests on those below it. What must routes pay, if passengers share?",
        "01",
        {
            "f9c95860": "",  # The flow bound
            "91437d22": "A ride is no shorter than the direct way",
            "28df52c7": "All the rides fit under a ceiling of λ",
        },
    ),
    Stage(
        "One order",
        r"costs $O(\sqrt{\lambda})$",
        "3 / 3",
        "Sources and destinations each have a short tour. Why not use the sources' order for both?",
        "02",
        {
            "67fb9f67": "",  # Monotone runs
            "fc95d641": "Runs that end at a number",
            "952a1d0e": "Label each number by the longest runs that end at it",
            "72509def": "No two numbers share a label",
            "2a1e9556": "",  # A good order
            "7c98d8a8": "Two tours make one sequence",
            "6620c0df": "Peel off one run after another",
            "ea062b84": "A run costs one lap of each tour",
            "1ea9b93d": "There are few rounds",
            "a9f3d3b6": "String the laps together",
        },
    ),
    Stage(
        "Batches",
        r"cost $O(\log m)$",
        "3 / 4",
        r"A **batch**: pick up at most $\lambda$ people, then deliver them all. What do batches cost?",
        "03",
        {
            "e0d96236": "",  # Halve, and halve again
            "e4142b3a": "The rides that cross one cut form a batch",
            "7b142068": "One pass serves a whole level",
            "eafcdca3": "The passes add up",
        },
    ),
    Stage(
        "Light tours",
        r"$\text{tours} \le 2c\cdot\mathrm{OPT}$",
        "2 / 3 / 3 / 5",
        "We find the tours from a **depot-rooted forest**, which joins each point to one depot.",
        "04",
        {
            "528728d8": "",  # Two tours in one order
            "2bf1d3e7": "",  # The graph $H$
            "ecc3f5b8": "In H, a request is one point",
            "8ee8fba5": "Walk round the lightest forest, and skip repeats",
            "ee2653a7": "A tour in H is two tours in one order",
            "19552007": "",  # The tours are light
            "023620d2": "Close each batch of the optimum into two tours",
            "ddd5c5a6": "Lemma 3 gives each batch one order",
            "9f4c759f": "A spine visits each batch once",
            "43ed1df2": "Loops and spines make a witness",
            "e99d377e": "The witness weighs at most c · OPT",
            "4acbcac5": "The lightest forest weighs no more than the witness",
        },
    ),
    Stage(
        "The random cut",
        r"routes ≤ $2\,\mathrm{flow} + 3\,\text{tours}$",
        "2 / 2 / 4",
        r"The tours are light, but there are only $\lambda$ seats. Where should we cut?",
        "05",
        {
            "3dfa057c": "",  # Fragments
            "9e28b13c": "Each fragment is one load",
            "0bec906a": "",  # Let chance choose
            "b182dc74": "Only the jumps between the rails are still to pay",
            "9c45858a": "",  # the exercise Hand.PAY_FOR_JUMPS
            "86c8ebf7": "A jump across is paid by a rail and a bridge",
            "f5fa9ad5": "A jump back is paid by a cut edge and a bridge",
            "3a4f93ac": "Each bridge is paid for twice",
            "28f648b7": "How often is a request a leader?",
            "398da013": "On average, the bridges are at most the flow bound",
        },
    ),
    Stage(
        "Theorem 1",
        r"$\text{Alg.1} \le O(\sqrt{\lambda}\,\log m)\cdot\mathrm{OPT}$",
        "1 / 1 / 2 / 5",
        "The best cut is no worse than a random one. It remains to put the blocks together.",
        "05",
        {
            "887ad3d8": "",  # the exercise Derive.THEOREM_1
            "709e1a91": "",  # Alg.1
            "c05e3b02": "Theorem 1, one fact at a time",
            "7e21be59": "",  # Recap
        },
    ),
]
