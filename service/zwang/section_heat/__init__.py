"""A cross-section as a grid, and heat flow on it. It takes plain rectangles, and knows no rule set.

Only `shapes` is free of NumPy, so the routes import the other modules late.
"""
