"""A user's random steps, each followed by all the checks."""

from collections import Counter
from random import Random

from freecad_flatwing import DesignError
from freecad_flatwing.export import ExportError, export_kit
from freecad_flatwing.objects import blade_of

from .. import gui
from . import solids
from .agreement import check_kit, check_page, check_solid, read_kit
from .belongings import belongings_of, check_intact
from .user import ORIGINALS, PAGE, User

WEIGHTS = {
    **{"edit": 4, "refuse": 1, "mend": 2, "use_panel": 2, "cut": 1, "press": 2, "export": 1},
    **{"duplicate": 2, "paste": 2, "delete": 4, "undo": 5, "redo": 3, "recompute": 1},
    **{"save": 1, "reopen": 1, "save_and_reopen": 1, "annotate": 1, "freeze": 1, "show_page": 2},
}


class Walk:
    def __init__(self, doc, seed, folder):
        self.user, self.folder = User(doc, Random(seed)), folder
        self.saved = belongings_of(doc)
        self.history = {0: self.saved}  # the user's belongings at each depth of the undo stack
        self.counts = Counter()
        self._kits = {}

    @property
    def doc(self):
        return self.user.doc

    def step(self, name=None):
        """Take a step, at random unless it is named, and check the document."""
        if not name:
            idle = {"undo": not self.doc.UndoCount, "redo": not self.doc.RedoCount}
            weights = [0 if idle.get(each) else weight for each, weight in WEIGHTS.items()]
            (name,) = self.user.random.choices(list(WEIGHTS), weights)
        self.counts["steps"] += 1
        print(self.counts["steps"], name, flush=True)
        expected, spared = self._take(name)
        gui.settle(10)
        now = belongings_of(self.doc)
        check_intact(expected, now, spared)
        self.history[self.doc.UndoCount] = now
        self.check_blades()

    def _take(self, name):
        """Return what the user should have after the step, and the names of the exceptions."""
        user, before = self.user, belongings_of(self.doc)
        if name in ("undo", "redo"):
            getattr(user, name)()
            return self.history[self.doc.UndoCount], ()
        if name in ("save", "save_and_reopen"):
            user.save()
            self.saved = before
            if name == "save":
                return before, ()
        if name.endswith("reopen"):
            user.reopen()
            return self.saved, ()
        if name == "export":
            self._export()
            return before, ()
        depth = self.doc.UndoCount
        changed = getattr(user, name)()
        gui.settle(2)
        assert self.doc.UndoCount <= depth + 1, "more than one undo step"
        return before, [getattr(each, "Name", each) for each in changed]

    def _export(self):
        if not (board := self.user.board()):
            return
        folder = self.folder / f"kit of step {self.counts['steps']}"
        said = self.user.export(board, folder)
        cuts = solids.last_cuts(board)
        if not folder.exists():
            needed = [*solids.followers(board, "Blank"), *solids.part_objects(board), *cuts]
            assert said, "no kit, and not a word"
            assert not solids.is_sound(board, *needed), f"no kit, and no cause: {said}"
            return
        drilled = [cut for cut in cuts if solids.drilled_radii(cut)] or [board]
        for solid in [None] if "does not have the cuts" in said else drilled:
            check_kit(read_kit(folder), board, solid, "parts that the 3D view lacks" in said)
        self.counts["kits"] += 1

    def check_blades(self):
        """Nothing here recomputes the document, which would hide what a step has left stale."""
        for board in solids.every(self.doc, "Moldboard"):
            check_solid(board)
            for blank in solids.followers(board, "Blank"):
                self._check_kit_of(blank, board)
        for page in solids.every(self.doc, PAGE):
            board = page.Layout and page.Layout.Moldboard
            try:
                is_compared = check_page(page, board and _is_copy(board))
            except AssertionError as error:
                raise AssertionError(f"{page.Name}: {error}") from error
            self.counts["pages compared" if is_compared else "pages excused"] += 1

    def _check_kit_of(self, blank, board):
        is_sound = solids.is_sound(blank, *solids.part_objects(board))
        try:
            kit = self._kit_of(blade_of(blank))
        except (DesignError, ExportError):
            assert not is_sound, f"{blank.Name} looks sound, and gives no kit"
            return
        if is_sound:
            check_kit(kit, board, blank.Source or board, _is_copy(board))
            self.counts["kits"] += 1

    def _kit_of(self, blade):
        """Writing one is slow, and the very same blade would give the same files again."""
        if id(blade) not in self._kits:
            export_kit(blade, self.folder / "kit")
            self._kits[id(blade)] = blade, read_kit(self.folder / "kit")
        return self._kits[id(blade)][1]


def _is_copy(board):
    """A copy may have been made without its parts."""
    return board.Label not in ORIGINALS
