"""A written structure in; its block diagram and its reduction, step by step, out."""
