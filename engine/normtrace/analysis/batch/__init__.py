"""Many cases at once: NumPy does the arithmetic, and the evaluator decides whatever floats cannot."""
