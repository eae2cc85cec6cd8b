"""The distances, in mm, and the angles, in degrees, by which geometry is judged."""

TOUCHING = 25.0  # solids this close are in contact
CAST_TOGETHER = 3.0  # a wider gap may be a bearing or a movement joint
NEAR_MISS = 150.0  # a gap up to this is reported
STEP_IN_TOPS = 50.0  # up to this step, the checks may take the beams' tops as flush
STACK_GAP = 1500.0  # a slab or a beam this deep may part two lengths of one column
PEDESTAL = 1500.0  # beams or a slab whose top is less than this above the column's foot are on the ground
SHORT_STOREY = 1500.0  # a lower storey above a joint puts it in doubt
LOWEST_STOREY = 2000.0  # closer levels are landings, and a shorter free column is a stub
BESIDE = 103.0  # how far from a member its slab is looked for; not a round number, since slab edges are
SQUARE = 5.0  # a beam within this of square and level is taken as such, with no warning
MOST_SKEW = 15.0  # for a beam more skew or sloped, the checks are only a guide
