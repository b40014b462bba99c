<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" sourcelanguage="en_US">
<context>
    <name>App::Property</name>
    <message>
        <source>Height from the ground, cutting edge included</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth of the moldboard, front to back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angle of the center panel at the floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bend between the lips at the first joint (κ)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length to weld, on the working face</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size of the blank along the tangent line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size of the blank across the tangent line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Area of the blank</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length of the blank&apos;s outline and holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mass of the blank, from the density</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The widest kerf that the blank takes; 0 also if it has no slot or hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of the stock that the blank uses, 0 to 1; 0 if it does not fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate of the working face&apos;s radius under load in rolls; 0 with no yield strength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate of each hit&apos;s or fold&apos;s angle under load; 0 with no yield strength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mass of the blank and the parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width of the whole blade, with its parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height of the whole blade, with its parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth of the whole blade, with its parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overall length of the center&apos;s cutting edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The nearest center width (width, with no wings) at which that bar is whole feet long</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blade</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cutting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forming</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cutting edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ribs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End plates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>θ: How far the wing swings forward; negative sweeps it back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ω: Turn of the wing about the joint; positive lifts the tip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>r: Radius of the working face</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>γ: Forward lean of the flat lip, from the horizontal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>X: Overall width, end to end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>t: Plate behind the working face, such as 5 mm, 3/16 in or 7 ga; 0 gives a surface</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>K: Depth of the neutral surface in rolling, as a fraction of the thickness from the working face (ANSI convention; DIN&apos;s is twice this)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening left in each seam for the weld</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Density of the plate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bump-form the arc with at most this angle a hit; 0 rolls it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bump-form the arc with hits at most this far apart; 0 rolls it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I: Width between the wings&apos; joints, or from the square end with one wing; 0 makes a V</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angle that the center&apos;s curve turns through, from the lip down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length of the flat lip above the curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inside radius of the folds, and of the bend to each wing; 0 is one thickness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth of the neutral surface in brake bends and folds, as a fraction of the thickness from the working face (ANSI convention; DIN&apos;s is twice this)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diameter of the hole that ends the notch (dart) beside each wing; 0 is automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which sides have wings. The left one can have its own angles (Unlike)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>θ: The left wing&apos;s angle, if each wing has its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ω: The left wing&apos;s rotation, if each wing has its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut the center and the wings as separate pieces, to be welded together</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height from the ground, cutting edge included; at the middle, on a V or with a tip height. It drives the radius; 0 is off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angle of the center panel at the floor. It drives the arc angle; 0 is off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width of the cut. A blank that it would leave uncut is refused; 0 is not stated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length of the plate to cut from; 0 is any</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width of the plate to cut from; 0 is any</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name for the title block. A listed one brings its density, yield strength and modulus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It gives an estimate of springback; 0 is not stated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the estimate of springback; 0 uses steel&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length of a flat below the center&apos;s arc, on which a cutting edge can seat; 0 is none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width of the cutting edge&apos;s bars, up the working face; 0 is no edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thickness of the cutting edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the center&apos;s bar reaches past the skin, along the face</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highway is the usual punch, 3 in from each end and 12 in apart; Even takes the pitch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Square holes take plow bolts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side or diameter of each bolt hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the top of the bar to the centers of its holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance between the holes of an even pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number of ribs on the center panel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number of ribs on each wing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thickness of the ribs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth of the ribs behind the skin, at the foot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth of the ribs along the lip, for a taper; 0 is the same as at the foot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thickness of the end plates, which stand outside the width; 0 is none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far each end plate reaches ahead of the skin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the arc of this many equal bends with flats between them; 0 is a smooth arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut each fold and brake bend through but for short bridges, to fold it by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width of the press brake&apos;s V die, for force and springback; 0 is the usual one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height of the wings&apos; outer ends from the ground; with 0, the wings&apos; angles decide it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cutting edge&apos;s own steel; none is the skin&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number of flat bars along the back: one low, one at the top, the rest between</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a rib against the inside of each end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play in each half-lap, and between mitered stiffeners or bars</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leg of the fillet welds on the drawing; 0 takes it from each joint&apos;s thinner plate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number of wings a side; each further one gets its own values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length of the wing from joint to joint, where its lip meets its curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bar on each panel, bolted to a flat foot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ribs on the back, which also gauge the forming</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A plate at each end, for a box blade</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A solid made from the moldboard, whose holes and notches this follows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lines for forming, in the blank&apos;s own frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the blank leaves out of its source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The blank that these lines lie on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Version of the format that this object is saved in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the blank is rolled, 0 to 100 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the blank is bent, 0 to 100 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A blank whose holes and notches this shows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the hits and bends one after another, in the drawing&apos;s order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings, and the reason if there is no blank</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The moldboard that this follows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kind of part that this holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name and flat size of each solid, in their order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns that the table fills</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values that cannot be built, and why</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The edge of the model that each line or arc shows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lines that hold an older sheet&apos;s dimensions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its text, with {} for the figure; empty for none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves it from its usual place, in mm of paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size of the sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own parts, after which this is redrawn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pages that you have deleted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own notes on welding, if any</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own general tolerances, if any</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What this arranges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values last given to the items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The further pages, in order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pages are still those of format 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the references are to the moldboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its part in the sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The layout of this sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A checksum of what it shows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flat bars along the back, slotted into the ribs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The blade to start from. The plows are illustrative, and not any maker&apos;s design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the plate will get its curve. This sets the folds, the slits and separate panels on the Shop tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plate to cut from. Give any other size below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What was hidden to make room for this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your solid, which the kit and the drawing have</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If empty, the material assigned to the solid, or else the blade&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If 0, that of the material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The solid&apos;s label, in case it is deleted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each piece that it adds to the kit or changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the kit leaves out of it</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Flatwing</name>
    <message>
        <source>a one-piece blank overlaps itself at the apex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the brake bend is too slight to lay out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>too little lip is left above the relief to join the panels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the dart beside the {} is closed at its relief</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the {} and the {} overlap in a one-piece blank</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it takes more than {} hits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>center panel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>left wing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>right wing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the two seams of the {panel} cross</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its next seam</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the end plane cuts through the seam of the {panel}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the end plane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the {panel} lifts off the floor before {goal}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the {panel} sinks into the floor before {goal}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the {panel} turns out through the top plane before {goal}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the arc curls under, with no cutting angle left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a V needs two wings that are alike</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the wing turns 90° or more and never reaches the end plane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>too little lip is left above the apex to join the {} to its neighbor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the apex or relief of the {} reaches the floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the {} is too narrow for its relief</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is folded by hand along its slits, with no machine.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One piece cannot pass through plate rolls. It needs a press brake with sectioned tools, so that the punch and the die both end in the darts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each panel is folded on a press brake, with plain tools.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each panel is bumped on a press brake, with plain tools.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each panel can pass through plate rolls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a dart narrows to {}, which a kerf of {} would leave uncut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a hole or notch is {} wide, which a kerf of {} cannot cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The narrowest slot is {}; a wider kerf leaves plate uncut.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no cutting edge, and no bolt hole. {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no ribs. {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no end plates. {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The material {!r} is not listed, so the mass is steel&apos;s; give its Density if need be.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thickness is steel&apos;s {} ga, {}. Aluminum&apos;s gauges are thinner: give it as a length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bar of the cutting edge hangs on a single bolt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BendRadius is under {}, the least for {} this thick, which risks cracking.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BendRadius is under {}, which risks cracking in plate this strong; ask the mill for its least radius.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BendRadius is under one thickness, which risks cracking.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ReliefDiameter is too small to clear the bend zone and the slot, so the hole is {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bridge beside a relief is only {} wide, under two thicknesses, and may tear; lengthen the lip or the wing, or cut separate panels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The blank has a neck only {} wide, under two thicknesses, which may tear.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The panels fit on {plates} plates, and use {share} %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It fits the stock turned by {turn}, and uses {share} %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It fits the stock, and uses {share} %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The blank does not fit the stock at any turn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The blank does not fit the stock at any turn, nor would separate panels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The blank does not fit the stock at any turn; separate panels would.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The blank does not fit the stock at any turn; separate panels would, on {} plates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angle between the two cylinder axes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resultant wing angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tilt of the plane of the two axes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rise of the wing&apos;s axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn from the end cut to the bottom cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotation of the seam cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angle of the seam cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotation of the end cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angle of the end cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotation of the bottom cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angle of the bottom cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slope of the bend line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angle between the lips</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brake angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trim of the wing&apos;s top edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset of the seam curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset of the end curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset of the bottom curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length of the wing on its tangent line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value of the end curve at the tangent line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Foot of the seam, down the arc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Foot of the seam, along the wing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>does not apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no finite value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joint {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left joint {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right joint {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no blank. {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the lip angle leaves no arc for that cutting angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no radius gives that height with this lip and these wings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sweep from {:g}° to {:g}° by {:g}° is over the limit of {} blades; use a longer step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a seam ends too near a tangent line to model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the end plane cuts through the {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its cuts cannot be laid flat exactly; look for one that only grazes an edge or another cut, and move it slightly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds the moldboard twice over; unfold the one that has the cuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A loose piece of the {} drops out with the scrap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a pocket or chamfer on {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a countersink, chamfer or step in a cut on {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>added material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The blank leaves out what a cutter cannot make: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} in all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the lip of the {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the foot of the {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the arc of the {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its faces do not join up; look for the fault with Check geometry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}; widen it, or use a finer Kerf</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it leaves nothing of the {}; change the wings instead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it cuts the {} in two; leave a bridge, or cut the smaller piece away</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a cut lies in the brake bend between the {} and the {}; move it clear, make it after bending, or use SeparatePanels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0, or {} to {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} to {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Straight plow (illustrative)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Winged plow (illustrative)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V-plow (illustrative)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dozer blade (May&apos;s paper)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highway snow plow (illustrative)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Small utility plow (illustrative)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a length, such as 1778, 177.8 cm, 70in or 5ft 10in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an angle, such as 30, -12.5° or 12.5 deg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a density, such as 7850 or 7.85 g/cm3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a stress, such as 355, 210 GPa or 50 ksi</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number, such as 0.5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{!r} is not a whole number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{!r} is not one of the gauges {} to {}; give the thickness as a length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{!r} is not {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{!r} is ambiguous: a fraction usually means inches, but the default unit is mm; add the unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{!r} is ambiguous: the comma could mark thousands or decimals; write {} or {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a value that suits is {value}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the nearest value that works is {value}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the nearest value that works is {value}, or cut it as separate panels{switch}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no value works in one piece, so cut it as separate panels{switch}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the nearest value that works is {value}, with separate panels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>; the parts then need {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its default is {}, and another parameter must change too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no value of it works alone, and another parameter must change too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the nearest allowed value is {}, and another parameter must change too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wing angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wing rotation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lip angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Center width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arc angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lip length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>K-factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bend radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bend K-factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Root gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relief diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Density</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlike</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left wing angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left wing rotation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Separate panels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bump angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bump pitch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cutting angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kerf</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stock length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stock width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yield strength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elastic modulus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Foot length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge thickness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overhang</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bolt pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Even</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hole shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Square</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bolt hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bolt gauge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bolt pitch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Center ribs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wing ribs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rib thickness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rib depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth at top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End thickness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End reach</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Die opening</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tip height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stiffener count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End ribs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit clearance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weld size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>WingCount = {}: it is out of range (1 to {}); the nearest allowed value is {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the hits are given both by angle and by pitch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is none of {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not a name of up to {} letters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is neither true nor false</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not a finite number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is out of range ({})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not a whole number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wing count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wing {} length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wing {} angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wing {} rotation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a relief reaches a bolt hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bolt holes were moved in from a miter or an end rib, and are off the highway punch on these bars: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EdgeMaterial {!r} is not listed, so its mass is steel&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the cutting edge has no flat foot to seat on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the cutting edge is thicker than the radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the bar on the {} hangs wholly below the skin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the end rib leaves no room for a nut on the {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the bar on the {} reaches past the end of the blade</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the bolt holes on the {} are too close together</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the bolt holes are too near an edge of the bar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the bolt holes are too near the bottom edge of the {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a bolt hole is too near a side of the {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the bar on the {} leaves the flat foot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the two ends of the bar on the {} cross</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the end plate&apos;s top edge comes down to the floor before its front</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the ribs on the {} meet one another, a seam or a nut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a rib on the {} does not run from the top down to the floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kit would lack a part. {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to set the wing angle θ and the wing rotation ω</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One piece</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Panels only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not at all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select one of the moldboards first: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New moldboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add wing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No angle fits a further wing on this blade, so {} is 0° and the shape is as it was. A narrower center or a longer lip may make room for one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove wing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is in error, so the values taken from it are out of date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one piece</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>separate panels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>relief</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kerf</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rolled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>brake bend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>seam</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>root gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>forward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lip length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>arc angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bump hits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tangent line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cutting angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from the front</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>foot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>overhang</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gauge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bolt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rib</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stiffener</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>end plate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reach</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>folds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>slits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from the side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>flat plate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DXF cut file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kit: a folder with a DXF of each part, and their list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG at true size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF template, tiled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV of ordinates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>STEP model of the whole blade</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lines and arcs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lines only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>True splines (DXF only)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plotter roll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roll width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DXF R12 (states no units)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inventor&apos;s layer names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check template of the profile, instead of the blank</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bend zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tangent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roll or bump</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ribs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Marks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick length (0 = full lines)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} exists. Replace it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} holds a kit. Replace it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removed the earlier kit&apos;s {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing the tiles…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cutting edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End plates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Formed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one thickness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not stated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>steel&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as at the foot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>any</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By hand, along slits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On a press brake</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On plate rolls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As designed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both, each with its own angles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter an expression (=)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go back to {} to edit this moldboard.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Enter to apply the value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It builds, but note: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This blade cannot be built.
Mend the value, or press Cancel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit moldboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moldboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It follows {}. Clear that to set it here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use separate panels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale the whole blade to {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go back to the last blade that built</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} for {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>end plane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The end plane is where Width cuts the blade off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>apex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The apex is the top of a wing&apos;s seam, at the lip.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A dart is the notch in the flat plate beside a wing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No solid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No blank</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height {Height}, cutting angle {CuttingAngle}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tips {Height} high, cutting angle {CuttingAngle}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blank {BlankWidth} × {BlankHeight}; {TotalMass} with parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blank {BlankWidth} × {BlankHeight}, {Mass}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whatever you do not type follows the width and the height.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate, under load: a face radius of {FormingRadius}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate, under load: {FormingBumpAngle} a fold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimate, under load: {FormingBumpAngle} a hit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overall: {OverallWidth} wide, {OverallHeight} high, {OverallDepth} deep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bars: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A center {} wide takes a bought edge in whole feet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play forming</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wing rotation ω</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wing angle θ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overlaid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These cannot be built:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the one solid to unfold: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been cut in {}, and no solid is left out of its kit. Make holes with Part&apos;s Cut or PartDesign&apos;s Pocket, or select a part of your own, then press Unfold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{blank} now follows {solid}. Holes: {holes}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kit now has {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} and {} more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow {} and include the parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Include them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on without them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The blank does not have the cuts in {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kit does not have {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kit has parts that the 3D view lacks: {}. Press Parts to see them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unfold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} was saved by a newer Flatwing (format {}; this one reads up to {}), so it keeps its shape; update Flatwing to edit it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has no moldboard to follow; pick one in its Moldboard property.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has been deleted; undo that, or delete {} to do without it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it unites parts of different materials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} in the kit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has changed since it was made; recompute the document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is in error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} cannot be in the kit: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its Density is negative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The material {!r} of {} is not listed, so its mass is steel&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is in error, so the cuts are out of date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not made from {}, so it would not follow its changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} cannot be unfolded: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>WingCount = {}: a side can have {} joints at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first wing cannot be removed; for a straight blade, set its angles to 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it does not have the moldboard&apos;s faces; it has to be the moldboard itself with cuts in it, at its own size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds the moldboard more than once; unfold just one of them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the material added to it cannot be told from the plate; make the cuts first, and unfold the solid from before the additions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The CAD kernel cannot represent this blade, which has a vanishingly thin face; change WingRotation or LipLength slightly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tolerance of {} takes {:,} segments, and the limit is {:,}; allow more, or use arcs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DXF R12 has no splines; use arcs or lines, or leave R12 off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write {!r}: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot make the folder {!r}: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot remove {!r}: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the old {!r} is now {!r}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing failed and could not be undone: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is read-only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not a regular file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is protected, or open in another program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>but this Python has {}; {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>which is missing; install it for this Python with &quot;python -m pip install {0}&quot; or &quot;sudo apt install python3-{0}&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>but the installed one does not load ({}); {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>update it with &quot;python -m pip install --upgrade {}&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing {} needs the Python package {} {} or later, {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The {} of {} is outside the limits of {:g} to {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{!r} is no {}; choose from {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A step of {} takes about {:,.0f} rows, and the limit is {:,}; use a longer step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The template takes more than the limit of {:,} tiles; use larger paper, a plotter roll or a table of ordinates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The suffix of {!r} picks no format; use one of {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The drawing is in {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is attached to a face, edge or corner that is gone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has no blank to follow; pick one in its Blank property.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} = {:g} %: it is out of range (0 to 100 %); the nearest value that works is {} %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The CAD kernel cannot form {}, where two cuts touch at a point; part them or overlap them slightly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is hidden, since what it measured is not in its view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} was drawn by FreeCAD 0.20; check your own dimensions on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The suffix of {!r} picks no format; use .pdf or .dxf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sheet&apos;s PDF needs FreeCAD&apos;s GUI; `flatwing build` starts one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is in error, so the sheet is out of date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has no table left on which to print this: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet is out of date: Keep Updated is off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The expression for {} has no unit, so FreeCAD takes it as mm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the flat between two folds is too short for their bends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the folds are too sharp to model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a plate with no thickness cannot be slit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the flat between two folds is too short for their slits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no straight top edge brings the tips to that height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The die is wider than twice the pitch, so it would rest on the bend before. Use a DieOpening of at most {}, or fewer bends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A die of {} is under four thicknesses wide, which risks the plate and the tools. Use a wider one, with fewer bends if need be.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has a hole or notch {} wide, which a kerf of {} cannot cut; widen it, drill it afterward, or use a finer Kerf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has countersinks, pockets or bevels that a square cut does not make; its cut file leaves them out, and trims a bevel right through to its shorter face.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} overlaps the {} but is not made from it, so the kit has both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} and {} both change the same {}; make one from the other, and add only that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the end rib on the {} meets a seam or the other end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the end rib on the {} does not run from the top to the floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the slots of the half-laps are no wider than the kerf</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the ribs are too shallow for a half-lap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the back has no room for the stiffeners above the floor and nuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stiffeners</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no stiffeners. {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a stiffener finds no room on any panel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stiffener is left off a panel where it would run off the skin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the two miters of a stiffener on the {} cross</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>slits are cut along folds, and a smooth arc has none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No fold or bend is long enough for a slit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stiffest fold takes an estimated {} on a bar {} long; plan on several long bars, or a jack.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slits are up to {} wide, which is hard to weld shut; slighter bends, a smaller BendRadius or a finer Kerf narrow them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slits do not suit wear plate or other high-strength steel: its bridges are likely to crack. Use mild or stainless steel, or a press brake.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slits are doubtful in aluminum, whose bridges may crack; fold a test strip first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slits suit plate up to {} thick; thicker plate is hard to fold by hand, and its slits need a bevel to be welded through.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slits in plate under {} thick are hard to weld up without burning through.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read {!r}: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The earlier {} may hold work of yours, so it is kept as {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is no part of this kit. It stays, since it may hold work of yours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} stays without its moldboard, since work of your own depends on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FreeCAD is still busy, so your own views on {} may be unfinished; try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{body} stands apart from {base}, since a Body ignores the placement of its base; to keep them together, give its Placement the expression {name}.Placement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The material card {!r} has no value for {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The material card {!r} of {} does not count; only the Material of {} does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no solid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is fused to the plates in {} is listed apart from them, in pieces that end at their faces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} also has loose faces, which the kit leaves out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is made of several materials, but is listed as one; add each piece.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is the skin; make it the Source of a blank instead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has {} of the {} plates of {}; the kit also has the others, as designed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} was saved where Flatwing was missing; recompute it to take in any edit made there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file would lack a part. {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its shape is broken; Part&apos;s Check geometry shows where</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the blade&apos;s plates cannot be told from what is fused to them; add each by itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>brake angle {BrakeAngle}, no blank</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>brake angle {BrakeAngle}, blank {BlankWidth} × {BlankHeight}, {Mass}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rearrange the views</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Flatwing_AddWing</name>
    <message>
        <source>Add wing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a further joint to the outermost wings</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Flatwing_Export</name>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a cut file, a kit of all parts, a paper template or ordinates</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Flatwing_Forming</name>
    <message>
        <source>Play forming</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the blank being rolled and bent; press again to stop</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Flatwing_NewMoldboard</name>
    <message>
        <source>New moldboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design a moldboard, with its flat blank beside it</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Flatwing_Parts</name>
    <message>
        <source>Parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a cutting edge, ribs and end plates that fit</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Flatwing_RemoveWing</name>
    <message>
        <source>Remove wing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the outermost joint away</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Flatwing_SaveSheet</name>
    <message>
        <source>Save drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write all pages of the drawing as one PDF or DXF</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Flatwing_Sheet</name>
    <message>
        <source>Drawing sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a shop drawing that follows the moldboard</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Flatwing_Table</name>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a live spreadsheet of the paper&apos;s quantities</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Flatwing_Unfold</name>
    <message>
        <source>Unfold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put your own work into the kit: the holes that you cut in the blade, and the parts that you model</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Flatwing_Variations</name>
    <message>
        <source>Variations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare the blade over a range of wing angles or rotations</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Workbench</name>
    <message>
        <source>Moldboards cut from one flat plate</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
