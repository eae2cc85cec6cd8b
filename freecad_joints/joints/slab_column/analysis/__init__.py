"""What any code needs to know of the slab round a column: its sections, its forces and the room for its bars."""
