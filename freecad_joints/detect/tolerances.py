"""The distances, in mm, and the angles, in degrees, by which geometry is judged."""

TOUCHING = 25.0  # solids this close are in contact
CAST_TOGETHER = 3.0  # a wider gap may be a bearing or a movement joint
NEAR_MISS = 150.0  # a gap up to this is reported
STEP_IN_TOPS = 50.0  # the checks take the beams' tops as flush
STACK_GAP = 1500.0  # a slab or a beam this deep may part two lengths of one column
LOWEST_STOREY = 2000.0  # closer levels are landings, and a shorter free column is a stub
BESIDE = 103.0  # how far from a member its slab is looked for; not round, since slab edges are
SQUARE = 5.0
MOST_SKEW = 15.0
