"""The solver: a design goes in, and exact geometry comes out. It needs numpy, and no FreeCAD.

These words are used throughout.

- skin: the blade's formed plate. Its *working face* is the hollow side, which pushes the snow.
- blank: the skin as it is cut, before forming.
- lip, foot: the flats at the top and at the bottom of the skin.
- tangent line: where the lip meets the arc. Levels on the blank are measured from it.
- panel: the center of the skin, or one wing. Two panels meet at a *joint*, in its *miter plane*.
- apex: the point where a joint crosses the tangent line.
- brake bend: what joins two lips in a one-piece blank. Below it the panels are welded at a *seam*.
- dart: the wedge that is cut out between two panels. It ends in a round hole, the *relief*.
- fiber: a line square through the plate. A torch keeps or removes a fiber whole.
- role: a name for a face, an edge or a part that stays as the blade changes.
- limit: a reason why something cannot be built. A *refusal* is the sentence that tells the user,
  and its *remedy* is a nearby design that works.
"""
