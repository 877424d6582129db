"""The 90-minute proof of Theorem 1, as a choice of the lessons' own slides. A slide is named by its first cell's id."""

TITLE = "Dial-a-ride in 90 minutes"

# For each lesson, its slides and exercises in order.
SLIDES = {
    "00": [
        *["f09f20d2", "ba1e0262", "e6a89a43"],  # the problem
        *["5c494c43", "4b011dce", "41f9caea"],  # where greedy fails
        *["07a194d0", "2931e40b", "a1f07ace"],  # Alg.1
        *["50c345be", "deb75000"],  # Theorem 1 and its five facts
    ],
    "01": ["4e6009ea", "f9c95860", "28df52c7"],
    "02": [
        *["6bc4498c", "10c185aa", "a90630b4", "7a4dcc4f", "7c98d8a8"],  # two tours as one sequence
        *["67fb9f67", "952a1d0e", "72509def"],  # Lemma 2
        *["51ef1fa0", "2a1e9556", "6620c0df", "ea062b84", "1ea9b93d", "a9f3d3b6"],  # Lemma 3
    ],
    "03": ["433205d0", "e0d96236", "4b524a5c", "e4142b3a", "3c71a5d2", "eafcdca3"],
    "04": [
        *["74b03b18", "528728d8", "2bf1d3e7", "06c900b6", "ee2653a7"],  # Lemma 1
        *["6793df8a", "19552007"],  # Lemma 5
        *["9c66cdb7", "023620d2", "ddd5c5a6", "9f4c759f", "43ed1df2", "b70e5162", "f74d8cf2"],  # its witness
    ],
    "05": [
        *["4d91894b", "3dfa057c"],  # fragments
        *["0bec906a", "b182dc74", "86c8ebf7", "f5fa9ad5", "3a4f93ac"],  # paying for the jumps
        *["28f648b7", "398da013", "8b4b38b5"],  # the average
        *["887ad3d8", "709e1a91"],  # Theorem 1
    ],
}

# The handout has every slide of words and every exercise, but only these pictures, each at the step of this index.
KEY_PICTURES = {
    "f09f20d2": 0,
    "deb75000": 0,
    "28df52c7": -1,
    "72509def": -1,
    "6620c0df": 0,
    "e4142b3a": 0,
    "ee2653a7": -1,
    "43ed1df2": -1,
    "86c8ebf7": 1,
    "f5fa9ad5": 0,
    "398da013": -1,
}
# The exercises that the handout adds, by lesson.
HOMEWORK = {"01": ["367b0416"], "02": ["6b28f968"], "03": ["801a34a2"], "05": ["9c45858a"]}

# For slides that have no notes in their lesson.
NOTES = {
    "4b011dce": "Before you show the picture, ask the audience how they would fill the vehicle.",
    "e0d96236": "Stress that a batch is wholly picked up before anybody in it is delivered.",
}

PAPER = "Jingyang Zhao and Mingyu Xiao, *Improved Approximations for Dial-a-Ride Problems*"
OPENING = f"""# {TITLE}

We prove Theorem 1 of {PAPER}: a simple algorithm routes shared minibuses with provably little driving.
The lemmas keep the paper's numbers, so we meet them out of order.

![A minibus with passengers aboard, partway along its shortest route](pictures/00-start-here.svg)"""
OPENING_NOTES = """We first watch the algorithm, and then list five facts that its guarantee needs. That list returns
before each fact. The slides come from lessons 0 to 5 of the course, where lesson 3, for example, proves fact 3."""

RECAP = r"""## Recap: Alg.1 is within $O(\sqrt{\lambda}\,\log m)$ of the optimum

Alg.1 spans the requests by a tree, walks around it, and cuts that order into loads.

1. At most $\lambda$ people share a vehicle, so $\mathrm{flow} \le \mathrm{OPT}$.
2. Long monotone runs give $\lambda$ requests one order, at a factor $O(\sqrt{\lambda})$.
3. Halving a route sorts its passengers into batches, at a factor $O(\log m)$.
4. So a witness exists, and $\text{tours} \le 2c\cdot\mathrm{OPT}$ with $c = O(\sqrt{\lambda}\,\log m)$.
5. On average the flow pays for the cuts, so $\text{Alg.1} \le 2\cdot\mathrm{flow} + 3\cdot\text{tours}$.

Together these give $\text{Alg.1} \le (2 + 6c)\cdot\mathrm{OPT}$."""
RECAP_NOTES = """Ask which of the five facts describe something that the algorithm does. Only fact 4's tours and the
cut of fact 5 are ever computed. Lessons 6 to 8 go on to the paper's other two algorithms."""
