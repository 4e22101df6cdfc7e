"""The third stage: an immutable model, with references resolved and literals typed.

Line numbers take no part in comparisons, so equal models mean equal orders.
"""
